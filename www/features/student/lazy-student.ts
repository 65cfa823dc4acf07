// The little of the student's screen that is in the first download.
import type { Scenario } from "../../core/types.ts";
import { resumePoint } from "../../state/resume.ts";
import { LESSON_WORK_KEY_PREFIX, load } from "../../state/storage.ts";

export const isStudentLink = (fragment: string) => /^#(a|lesson|preview)=/.test(fragment);

/** For `#lesson=ID`: the board on which an earlier version left the lesson, until the lesson is started anew. */
export function oldLessonBoard(fragment: string): Scenario | undefined {
  const id = /^#lesson=([^&]*)$/.exec(fragment)?.[1];
  return id && !load(LESSON_WORK_KEY_PREFIX + id) ? resumePoint(`lesson:${id}`) : undefined;
}
