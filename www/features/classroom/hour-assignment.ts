import type { Assignment } from "../../core/types.ts";
import type { Hour } from "./lesson-files.ts";

/** The tasks of an hour's lessons, in order. What the class does together goes into the teacher's notes. */
export function assignmentOf({ id, title, aims, opening, lessons, closing }: Hour): Assignment {
  return {
    version: 1,
    id,
    title,
    feedback: true,
    minutes: lessons.reduce((total, { minutes = 0 }) => total + minutes, 0),
    notes: [aims.join(" "), opening.text, closing.text].join("\n\n"),
    tasks: lessons.flatMap(({ tasks }) => tasks),
  };
}
