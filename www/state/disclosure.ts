// What the solver may tell the user, where that depends on more than one control of the brief.
import type { Session } from "./session.ts";

/** For tools that show the solution at a glance, such as tables, plans and statistics. */
export const allowsSolution = (session: Session) => session.allows("hints") && session.allows("verdict");

/** For help that says how long a game will last. That gives the verdict away, unless a par has already stated it. */
export const allowsForecasts = (session: Session) =>
  session.allows("hints") && (session.allows("verdict") || session.scenario.value.brief?.par !== undefined);

/** A puzzle hides hints only to keep the solver's answer off the board. An assignment or a challenge means it. */
export function allowsPuzzleHints(session: Session): boolean {
  const { puzzle, to_beat } = session.scenario.value.brief ?? {};
  const isPlainPuzzle =
    puzzle !== undefined &&
    to_beat === undefined &&
    session.allows("verdict") &&
    !session.presentedBrief.value;
  return session.allows("hints") || (isPlainPuzzle && session.access("hints") === "hidden");
}
