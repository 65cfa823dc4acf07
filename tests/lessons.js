import { readdirSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Every file, whether or not an hour names it. */
export const LESSON_FILES = readdirSync("www/lessons", { recursive: true })
  .filter((path) => /[\\/].*\.json$/.test(path))
  .map((path) => read(`www/lessons/${path}`));

export const HOURS = read("www/features/classroom/hours.json").map((hour) => ({
  ...hour,
  lessons: hour.lessons.map((id) => LESSON_FILES.find((lesson) => lesson.id === id)),
}));

/** In teaching order. */
export const LESSONS = HOURS.flatMap(({ lessons }) => lessons);
