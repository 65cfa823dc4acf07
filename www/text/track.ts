import type { AnswerOf, GameOf, Side } from "../core/types.ts";
import { pluralise, type Printable } from "./format.ts";
import type { Ending, GameText, Statement } from "./game-text.ts";

const rounds = (count: number) => pluralise(count, "round");

function overview({ pairs, longest_escape }: AnswerOf<"track">): string | undefined {
  if (!pairs) return undefined;
  if (pairs.visible === 0) return "No two cells are in sight of each other.";
  if (pairs.tracked === pairs.visible) return "The pursuer wins from every start in sight.";
  const percent = Math.min(Math.round((100 * pairs.tracked) / pairs.visible), 99);
  const share = pairs.tracked === 0 ? "no start" : `${percent === 0 ? "under 1" : percent}% of all starts`;
  return `The pursuer wins from ${share} in sight. The longest escape takes ${rounds(longest_escape ?? 0)}.`;
}

function headline({ status, value, lower }: AnswerOf<"track">): string {
  if (value === undefined) return status === "solved" ? "Every start is solved." : "Not settled yet.";
  if (status === "bounded") return `An escape takes at least ${rounds(lower ?? 0)}.`;
  if (value === null) return "The pursuer keeps the evader in sight for ever.";
  return value === 0 ? "The evader starts out of sight." : `The evader escapes in ${rounds(value)}.`;
}

function ending({ view, humanSide, par }: Ending, { blind_rounds }: GameOf<"track">): Statement {
  if (view.winner === null) {
    return {
      headline:
        humanSide === "pursuer" ? "You kept the evader in sight." : "The evader cannot get out of sight.",
      detail: "From here, the pursuer can keep this up for ever.",
    };
  }
  if (view.round === 0)
    return { headline: "The two cannot see each other.", detail: "Drag one into the other's sight to play." };
  const escape = blind_rounds ? "stayed out of sight long enough" : "got out of sight";
  const headline = `${humanSide === "evader" ? "You" : "The evader"} ${escape} in round ${view.round}.`;
  if (par === undefined) return { headline };
  if (par === null) return { headline, detail: "The pursuer could have kept sight for ever." };
  return {
    headline,
    detail: par === view.round ? "That is just what best play gives." : `Best play gives ${rounds(par)}.`,
  };
}

function conditions(game: GameOf<"track">): string[] {
  const { neighbors, min_range, max_range, blind_rounds } = game;
  return [
    neighbors === 8 && "diagonal steps",
    !!min_range && `sees from ${min_range}`,
    max_range !== undefined && `sees up to ${max_range}`,
    !!blind_rounds && pluralise(blind_rounds, "blind round"),
  ].filter((condition) => condition !== false);
}

const gameText: GameText<"track"> = {
  title: "Tracking",
  roundName: "Round",
  sides: { evader: "Evader", pursuer: "Pursuer" },
  rules: ({ blind_rounds }) => [
    "The pursuer must keep the evader in sight, for ever. Walls block both sight and steps.",
    "In each round the evader moves, the pursuer answers, and then sight is tested. Either may stay.",
    ...(blind_rounds
      ? [
          `Sight may be lost for ${rounds(blind_rounds)} in a row, and the pursuer still knows where the evader is.`,
        ]
      : []),
    "Drag a player to start elsewhere. Choose Edit to paint walls.",
  ],
  keys: [
    ["Arrows", "Move that way"],
    ["Shift+arrows", "Move the cursor"],
    ["Enter, Space", "Go to the cursor"],
    ["1, 2", "Start the pursuer, or the evader, at the cursor"],
    ["S, H", "Stay; hint"],
    ["U, R", "Undo, redo"],
    ["+, −, 0", "Zoom in, zoom out, fit"],
  ],
  conditions,
  pieceName: ({ side }) => `the ${side}`,
  verdict: (answer) => ({ headline: headline(answer), detail: overview(answer) }),
  instruction: ({ side, place }, _view, { blind_rounds }) => {
    if (place === null) return `Pick a cell to place the ${side}.`;
    if (blind_rounds && side === "evader")
      return `Stay out of sight for ${rounds(blind_rounds + 1)} in a row! Pick a way to run.`;
    const move = side === "evader" ? "Get out of sight! Pick a way to run" : "Keep sight! Pick a way to go";
    return `${move}.`;
  },
  describeMistake: ({ side, before, after }) => {
    if (after === null) return "After that move the pursuer can keep sight for ever.";
    if (before === null) return `That move lets the evader escape, in round ${after}.`;
    return `That move ${side === "evader" ? "delays" : "hastens"} the escape, from round ${before} to ${after}.`;
  },
  ending,
};

export const track = {
  gameText,
  dragHelp: "Or drag a player to start elsewhere.",
  escapesInRange: (least: number, most: number) =>
    `escapes in ${least === most ? "" : `${least}–`}${pluralise(most, "round")}`,
  escapesIn: (count: number) => `escapes in ${rounds(count)}`,
  withOtherHere: (fixed: Side) => `With the ${fixed === "pursuer" ? "evader" : "pursuer"} here:`,
  board: "Board",
  keysInBrief: (position: Printable) =>
    `${position} Arrow keys move. With Shift they move a cursor, and Enter goes there.`,
  legend: "Legend",
  closedToPursuer: "closed to the pursuer",
  speedsAreBeingSolved: "(The speeds are being solved.)",
  timesUnknown: "(Escape times need a lower resolution.)",
  resolution: "Resolution",
  show: "Show",
  overlay: "Overlay",
  sight: "Sight",
  winner: "Winner",
  time: "Time",
  speeds: "Speeds",
  forEach: "For each",
  evaderCell: "Evader cell",
  pursuerCell: "Pursuer cell",
  pursuerSpeed: "Pursuer speed",
  evaderSpeed: "Evader speed",
  moreRules: "More rules",
  steps: "Steps",
  straight: "Straight",
  diagonalToo: "Diagonal too",
  seesFromTo: "Sees from, to",
  leastRange: "Least range",
  greatestRange: "Greatest range",
  any: "any",
  noLimit: "No limit",
  blindRounds: "Blind rounds",
  blindRoundsMeaning:
    "rounds in a row that may end out of sight; the pursuer still knows where the evader is",
  safePursuer: "Safe pursuer",
  pursuersSecondAim: "The pursuer's second aim",
  staysNear: "Stays near",
  movesLittle: "Moves little",
  inSight: "in sight",
  outOfSight: "out of sight",
  whatPursuerSees: "what the pursuer sees",
  trackedForEver: "tracked for ever",
  escapes: "escapes",
  never: "never",
  trackedAtSpeeds: (name: Printable) => `tracked at speeds ${name}`,
  solving: "solving…",
  escapesAtAllSix: "escapes at all six",
};
