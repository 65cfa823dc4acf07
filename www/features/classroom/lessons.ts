// The lessons, which are assignments that come with the site.
import { lazyModule } from "../../core/lazy-modules.ts";
import type { Assignment } from "../../core/types.ts";

/** The lessons are not in the first download. */
export const lessonData = lazyModule(() => import("./lesson-files.ts"));

/** In teaching order. Empty until the data has loaded. */
export const allLessons = (): Assignment[] => lessonData.loaded.value?.LESSONS ?? [];
