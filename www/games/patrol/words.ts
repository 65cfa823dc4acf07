import type { AnswerOf, GameOf, Law } from "../../core/types.ts";
import { counted } from "../../text/numbers.ts";
import type { Basics, Statement } from "../panel.ts";

/** A gap of more than this share of the loss is said to be wide. */
const WIDE = 0.15;

export const amount = (value: number, round = Math.round): string => {
  const scale = 10 ** (3 - Math.floor(Math.log10(Math.abs(value) || 1)));
  return String(Number((round(Number((value * scale).toFixed(3))) / scale).toPrecision(4)));
};

/** Never rounded to a certainty that it is not. */
export function percent(chance: number): string {
  const isSure = chance < 1e-9 || chance > 1 - 1e-9;
  return `${isSure ? Math.round(chance * 100) : Math.min(Math.max(Math.round(chance * 100), 1), 99)}%`;
}

export function lawText(law: Law): string {
  if (typeof law === "number") return String(law);
  const isEven = law.every(([, chance]) => chance === law[0]?.[1]);
  return law
    .map(([turns, chance]) => (isEven ? String(turns) : `${turns} (${amount(chance * 100)}%)`))
    .join(" or ");
}

/** Reads `4`, `2 or 4` and `2 (25%) or 4`. Chances that are left out share what is left. */
export function readLaw(text: string): Law | undefined {
  const parts = text.split(/or|,/).map((part) => /^\s*(\d+)\s*(?:\(?\s*([\d.]+)\s*%\s*\)?)?\s*$/.exec(part));
  if (parts.includes(null)) return undefined;
  const stated = parts.map((part) => (part?.[2] === undefined ? undefined : Number(part[2]) / 100));
  const left = stated.reduce<number>((rest, chance) => rest - (chance ?? 0), 1);
  const share = left / stated.filter((chance) => chance === undefined).length;
  const law = parts.map((part, index): [number, number] => [Number(part?.[1]), stated[index] ?? share]);
  return law.length === 1 && law[0]?.[1] === 1 ? law[0][0] : law;
}

function bound({ status, value, upper, total, route_exists }: AnswerOf<"patrol">, kind: string): string {
  const noRoute = route_exists === false ? "No fixed route guards everything. " : "";
  if (value === null || upper === null) return noRoute;
  if (upper - value <= 1e-4 * total) return `${noRoute}No ${kind} does better.`;
  const isWide = status === "bounded" && upper - value > WIDE * (total - value);
  const ceiling =
    upper < total
      ? `No ${kind} can keep over ${amount(upper, Math.ceil)}.`
      : "No ceiling below the total is proven.";
  return `${noRoute}${ceiling}${isWide ? ` That gap is wide: a better ${kind} may exist.` : ""}`;
}

function verdict(answer: AnswerOf<"patrol">, game: GameOf<"patrol">): Statement {
  const { value, total, route, route_exists, attacks } = answer;
  if (value === null)
    return {
      headline:
        route_exists === false
          ? "No fixed route guards every target."
          : "No route is found, and none is ruled out.",
    };
  const staysOut = attacks?.every((attack) => attack === null);
  const kept = `keeps ${amount(value, Math.floor)} of ${amount(total)}`;
  if (game.method === "evaluate")
    return {
      headline: `This ${route ? "route" : "patrol"} ${kept}.`,
      detail: staysOut
        ? "No attack pays, so the intruder stays out."
        : "That is the mean against an intruder who has studied it.",
    };
  if (route && route_exists)
    return {
      headline: `A route of ${counted(route.length - 1, "move")} guards every target.`,
      detail: "Every attack is caught, so the intruder stays out.",
    };
  if (staysOut)
    return {
      headline: "A random patrol keeps the intruder out.",
      detail: "Some attacks could succeed, but none is worth the penalty.",
    };
  return {
    headline: `A ${route ? "route" : "random patrol"} ${kept}.`,
    detail: bound(answer, game.method === "route" ? "route" : "patrol"),
  };
}

export const words: Omit<Basics<"patrol">, "overlay"> = {
  title: "Patrol",
  rules: () => [
    "A patroller crosses one edge a turn, for ever. An intruder has studied how, and picks one target and one moment.",
    "The attack takes the target's time. If the patroller steps on the target before it is over, the intruder is caught.",
    "A patrol's worth is the value of all targets, less the mean loss to the best attack.",
  ],
  keys: [
    ["Arrows", "Move over the board"],
    ["N, P", "Next or previous target"],
    ["Enter", "Pick that node"],
    ["Space, S", "Pause or go on; one turn"],
    ["+, −, 0", "Zoom in, zoom out, fit"],
  ],
  hasValues: () => true,
  marks: ({ targets = [], access = [] }) => [
    ...access.map(({ node }): [number, string] => [node, "door"]),
    ...targets.map(({ node }): [number, string] => [node, "target"]),
  ],
  forNewBoard: ({ kind, penalty, wait, delay }) => ({ kind, penalty, wait, delay }),
  conditions: ({ memory = 1, patrollers = 1, penalty, wait, types, sensing, access, delay, epsilon }) =>
    [
      memory !== 1 && `memory ${memory}`,
      patrollers > 1 && `${patrollers} patrollers`,
      !!wait && "may wait",
      !!penalty && `penalty ${penalty}`,
      !!types && counted(types.length, "intruder type"),
      !!sensing?.length && "sensing",
      !!access && counted(access.length, "door"),
      !!epsilon && `good enough within ${epsilon}`,
      !!delay && `delay ${lawText(delay)}`,
    ].filter((condition) => condition !== false),
  verdict,
};
