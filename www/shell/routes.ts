// What an address leads to.
import type { LazyModule } from "../core/lazy-modules.ts";
import type { Scenario } from "../core/types.ts";
import { decodeLink } from "../core/wasm-api.ts";
import { lessonData } from "../features/classroom/lessons.ts";
import { isExperimentLink } from "../features/experiments/experiment-link.ts";
import { allLevels, campaignData } from "../features/puzzles/campaign.ts";
import { puzzleIdIn, storedPuzzle } from "../features/puzzles/puzzle-links.ts";
import { isStudentLink, oldLessonBoard } from "../features/student/lazy-student.ts";
import { isTeacherLink } from "../features/teacher/lazy-teacher.tsx";
import { setResumePoint } from "../state/resume.ts";
import type { Screen } from "../state/session.ts";
import { isFirstVisit } from "../state/storage.ts";
import { text } from "../text/index.ts";

export const SCREEN_LINKS = {
  gallery: "#play",
  puzzles: "#puzzles",
  lessons: "#learn",
  teach: "#teach",
} as const;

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
  const [first] = allLevels();
  if (!first || !isFirstVisit()) return { screen: "gallery" };
  setResumePoint(`puzzle:${first.id}`, undefined);
  return puzzleRoute(first.id);
}

/** A short link to a free game or an experiment needs neither levels nor lessons. */
function dataFor(fragment: string) {
  if (/^#(game|graph|g6|lab)\b/.test(fragment)) return [];
  const isPuzzle = fragment === "" ? isFirstVisit() : puzzleIdIn(fragment) !== undefined;
  return isPuzzle || /^#[as]=/.test(fragment) ? [campaignData] : [campaignData, lessonData];
}

/** Fetches what `routeOf` needs for this address, and rejects if that fails. Undefined if nothing is missing. */
export function loadRouteData(fragment: string): Promise<unknown> | undefined {
  const missing = dataFor(fragment).filter(({ loaded }) => !loaded.peek());
  const load = async (data: LazyModule<unknown>) => {
    if (!(await data.load())) throw new Error(text.page.partNotLoaded(data.problem.peek() ?? ""));
  };
  return missing.length > 0 ? Promise.all(missing.map(load)) : undefined;
}

/** Throws if the link is refused. */
export function routeOf(fragment: string): Route {
  if (fragment === "" || fragment === "#") return homeRoute();
  if (isExperimentLink(fragment)) return { screen: "experiments" };
  if (fragment.startsWith("#plan=")) return { screen: "plan" };
  if (isTeacherLink(fragment)) return { screen: "teach" };
  const oldBoard = oldLessonBoard(fragment);
  if (oldBoard) return { screen: "game", scenario: oldBoard, isAlias: true };
  if (isStudentLink(fragment)) return { screen: "assignment" };
  for (const screen of ["gallery", "puzzles", "lessons"] as const)
    if (fragment === SCREEN_LINKS[screen]) return { screen };
  const puzzle = puzzleIdIn(fragment);
  if (puzzle !== undefined) return puzzleRoute(puzzle);
  return { screen: "game", scenario: decodeLink(fragment), isAlias: false };
}
