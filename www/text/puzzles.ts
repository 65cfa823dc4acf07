import type { Goal } from "../core/types.ts";
import { pluralise } from "./format.ts";

const UNITS: Record<Goal, string> = {
  catch: "round",
  survive: "round",
  clear: "move",
  escape: "round",
  follow: "round",
  guard: "treasure",
  free: "road",
  trap: "road",
};

const score = (goal: Goal, count: number) => pluralise(count, UNITS[goal]);

/** Without a `target`, it asks only for as good a score as the player can get. */
function goal(goal: Goal, target: number | undefined, edges?: "add" | "remove"): string {
  const amount = target === undefined ? undefined : score(goal, target);
  const within = amount ? `in ${amount}` : "as fast as you can";
  const until = amount ? `until round ${target}` : "as long as you can";
  const change = `${edges === "remove" ? "Close" : "Build"} ${amount ?? "roads"} so that`;
  return {
    catch: `Catch the robber ${within}`,
    survive: `Stay free ${until}`,
    clear: `Clear the fog ${within}`,
    escape: `Get out of sight ${within}`,
    follow: `Keep him in sight ${until}`,
    guard: `Guard ${amount ?? "the treasures"} with one route`,
    free: `${change} he escapes`,
    trap: `${change} he is caught`,
  }[goal];
}

const longDate = (date: string) =>
  new Date(date).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "long",
    year: "numeric",
    timeZone: "UTC",
  });

interface DailyResult {
  date: string;
  stars: number;
  score: string;
  streak: number;
  hints: number;
  link: string;
}

export const puzzles = {
  title: "Puzzles",
  campaign: "Levels",
  numbered: (number: number, title: string) => `${number}. ${title}`,
  level: (chapter: string, number: number, count: number) => `${chapter} · level ${number} of ${count}`,
  dailyOf: (date: string) => `Daily puzzle · ${longDate(date)}`,
  generated: (difficulty: number) => `Endless puzzles · difficulty ${difficulty}`,
  challenge: "A challenge for you",
  today: "Today’s puzzle",
  newEveryDay: "A new one every day",
  tryIt: "Try it",
  playAgain: "Again",
  streak: (days: number) => `${days}-day streak`,
  endless: "Endless puzzles",
  difficulty: "Difficulty",
  newPuzzle: "New puzzle",
  making: "Making your puzzle…",

  goal,
  score,
  tips: {
    catch: "He plays perfectly, so look ahead.",
    survive: "You are the robber. The cops play perfectly.",
    clear: "Fog flows back along any road that you cannot see.",
    escape: "You are the robber. Put a wall between you and the light.",
    follow: "You hold the light. He gets away in the end, so make it take long.",
    free: "Imagine a chase here: with perfect play, the robber is caught.",
    trap: "Imagine a chase here: with perfect play, the robber runs for ever.",
    guard: "Each number is the most steps that you may stay away.",
  } satisfies Record<Goal, string>,
  challengeTip: (goal: Goal, toBeat: number | undefined, par: number | undefined) =>
    toBeat === undefined
      ? "Someone has set you this position."
      : `Your challenger’s score is ${score(goal, toBeat)}. Can you ${toBeat === par ? "match" : "beat"} it?`,
  restart: "Restart",
  counters: {
    catch: "Round",
    survive: "Round",
    clear: "Move",
    escape: "Round",
    follow: "Round",
    guard: "Guarded",
    free: "Roads",
    trap: "Roads",
  } satisfies Record<Goal, string>,
  countOf: (count: number, target: number | undefined) =>
    target === undefined ? `${count}` : `${count} of ${target}`,
  stars: (count: number) => (count === 0 ? "no stars" : pluralise(count, "star")),
  starsInReach: (count: number) => `${pluralise(count, "star")} within reach`,
  starsOf: (count: number, most: number) => `${count} of ${most} stars`,

  result: (goal: Goal, count: number) =>
    ({
      catch: `You caught him in ${score(goal, count)}.`,
      survive: `You stayed free until round ${count}.`,
      clear: `You cleared the fog in ${score(goal, count)}.`,
      escape: `You got out of sight in ${score(goal, count)}.`,
      follow: `You kept him in sight until round ${count}.`,
      guard: `Your route guards ${score(goal, count)}.`,
      free: "Now he can escape for ever.",
      trap: "Now he cannot get away.",
    })[goal],
  againstPar: (stars: number, par: number, hints: number) =>
    stars === 3
      ? `Three stars! ${hints > 0 ? `You used ${pluralise(hints, "hint")}.` : "Nobody can do better."}`
      : `${["No star yet", "One star", "Two stars"][stars]}. Par, the best possible, is ${par}.`,
  comparisons: {
    win: (toBeat: number) => `You beat your challenger’s ${toBeat}!`,
    tie: (toBeat: number) => `You matched your challenger’s ${toBeat}.`,
    loss: (toBeat: number) => `Your challenger’s ${toBeat} still stands.`,
  },
  links: {
    notCounted: "This result does not count.",
    checking: "This link is being checked.",
    false: (why: string) => `This link has been changed, so it earns no stars. ${why}`,
    unchecked: (why: string) => `This link could not be checked. ${why}`,
    playIt: "Play it yourself",
  },
  nextLevel: "Next level",
  nextChapter: "Next chapter",
  anotherPuzzle: "Next puzzle",
  morePuzzles: "More puzzles",
  tryAgain: "Play again",
  share: "Share",
  shareResult: "Share result",
  beatMyBoard: "Beat my board",

  edges: {
    firstEnd: (adds: boolean): string =>
      adds ? "Tap two spots to join them." : "Tap both ends of a road to close it.",
    notYet: "That is not it yet. Undo, and try another road.",
    otherEnd: "Now tap the other end.",
    now: (verdict: string) => `On these roads, ${verdict}`,
    exists: "There is a road there already.",
    missing: "No road joins those two.",
    hint: "Hint: one end is marked.",
    hintUndo: "Hint: undo your changes first.",
    place: (node: number, neighbours: number[]) =>
      `${node}, with roads to ${neighbours.join(", ") || "nowhere"}`,
    position: (changed: number[][]) =>
      `Changed roads: ${changed.map((edge) => edge.join(" to ")).join(", ") || "none"}. Arrow keys move over the board, and Enter picks a spot.`,
  },

  sharing: {
    title: "Share",
    result: "Your result, for a chat",
    resultLine: ({ date, stars, score, streak, hints, link }: DailyResult) =>
      [
        `Pursuit Lab ${date} ${"★".repeat(stars).padEnd(3, "☆")}`,
        score,
        hints > 0 && pluralise(hints, "hint"),
        streak > 0 && `${streak}-day streak`,
        link,
      ]
        .filter(Boolean)
        .join(" · "),
    withScore: (score: string) =>
      `A friend plays the same position without hints, against your score of ${score}.`,
    withoutScore:
      "A friend plays on from this position without hints. Finish the game first to add your score.",
    solution: "Link to your solution",
    solutionMeaning: "It replays your moves.",
    solutionOf: (title: string) => `Solution: ${title}`,
  },
};
