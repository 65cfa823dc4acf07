// A new file in www/lessons is a new lesson.
import type { Lesson } from "./lessons.ts";

const files = import.meta.glob<Omit<Lesson, "id">>("../../lessons/*.json", {
  eager: true,
  import: "default",
});

/** In the order of their files, whose names are a number and the id. */
export const LESSONS: Lesson[] = Object.entries(files)
  .sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }))
  .map(([path, lesson]) => ({ ...lesson, id: path.replace(/^.*\/\d*-?|\.json$/g, "") }));
