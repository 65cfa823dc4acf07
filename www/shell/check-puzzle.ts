import { lazyModule } from "../core/lazy-modules.ts";
import type { PuzzleChecker } from "../features/puzzles/link-check.ts";
import { text } from "../text/index.ts";

const assignmentApi = lazyModule(() => import("../features/assignments/assignment-api.ts"));

/** Loads the marking code only when a link needs it. */
export const checkPuzzle: PuzzleChecker = async (scenario) => {
  const api = await assignmentApi.load();
  if (!api) throw new Error(text.page.partNotLoaded(assignmentApi.problem.peek() ?? ""));
  return api.checkPuzzle(scenario);
};
