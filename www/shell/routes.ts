// What an address leads to.
import type { Scenario } from "../core/types.ts";
import { decodeLink } from "../core/wasm-api.ts";
import { linkedLesson } from "../features/classroom/course-store.ts";
import { isExperimentLink } from "../features/experiments/experiment-link.ts";
import { LEVELS } from "../features/puzzles/campaign.ts";
import { puzzleIdIn, storedPuzzle } from "../features/puzzles/puzzle-links.ts";
import { setResumePoint } from "../state/resume.ts";
import type { Screen } from "../state/session.ts";
import { keysWithPrefix } from "../state/storage.ts";

export const SCREEN_LINKS = { gallery: "#play", puzzles: "#puzzles", lessons: "#learn" } as const;

export type Route =
  /** With `isAlias`, the address only names the scenario, and is replaced so that it can record the moves. */
  | { screen: "game"; scenario: Scenario; isAlias: boolean }
  | { screen: "generating"; puzzle: string }
  | { screen: Exclude<Screen, "game" | "generating"> };

function puzzleRoute(id: string): Route {
  const scenario = storedPuzzle(id);
  return scenario ? { screen: "game", scenario, isAlias: true } : { screen: "generating", puzzle: id };
}

/** A first visit opens level 1, and later ones the gallery. */
function homeRoute(): Route {
  const [first] = LEVELS;
  if (!first || keysWithPrefix("").length > 0) return { screen: "gallery" };
  setResumePoint(`puzzle:${first.id}`, undefined);
  return puzzleRoute(first.id);
}

/** Throws if the link is refused. */
export function routeOf(fragment: string): Route {
  if (fragment === "" || fragment === "#") return homeRoute();
  if (isExperimentLink(fragment)) return { screen: "experiments" };
  for (const screen of ["gallery", "puzzles", "lessons"] as const)
    if (fragment === SCREEN_LINKS[screen]) return { screen };
  const [puzzle, lesson] = [puzzleIdIn(fragment), linkedLesson(fragment)];
  if (puzzle !== undefined) return puzzleRoute(puzzle);
  return { screen: "game", scenario: lesson ?? decodeLink(fragment), isAlias: lesson !== undefined };
}
