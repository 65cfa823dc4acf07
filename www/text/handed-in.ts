import { pluralise } from "./format.ts";

const when = (unit: string, round: number) => (round === 0 ? "at the start" : `in ${unit} ${round}`);

export const handedIn = {
  title: "The game in this link",
  mistakes: (count: number, unit: string, first: number) =>
    count === 0
      ? "The student made no mistake."
      : `The student made ${pluralise(count, "mistake")}, ${count > 1 ? "the first " : ""}${when(unit, first)}.`,
  trueOpponent: "The opponent played perfectly.",
  weakOpponent: (kind: string) => `The opponent was the ${kind} one, not the perfect one.`,
  falseOpponent: (unit: string, round: number) =>
    `The opponent did not play as the computer does ${when(unit, round)}, so the link may have been changed.`,
};
