// Which tasks make sense only on a screen, and how our own lessons read without one.
import type { Task } from "../../core/types.ts";

const SCREEN_WORD = /\b(tap|taps|click|drag|press|hint|hints|undo|button|screen|slider|drawer|swipe)\b/i;

const lessonFiles = import.meta.glob<{ tasks?: Task[] }>("../../lessons/*.json", {
  eager: true,
  import: "default",
});
/** A copy of a lesson keeps our words until the teacher changes them. */
const OUR_TEXTS = new Set(
  Object.values(lessonFiles).flatMap(({ tasks = [] }) => tasks.map(({ text }) => text)),
);

/** A sandbox, an overlay and an algorithm's steps are the solver at work. */
export const needsScreen = ({ sandbox, show }: Task) => sandbox === true || show !== undefined;

/** A teacher's words stay as they are. Ours lose the sentences that are about the screen. */
export function wordsForPaper({ text = "", kind }: Task): string {
  if (!OUR_TEXTS.has(text)) return text;
  return (kind === "pick" ? text.replace(/\bTap\b/g, "Mark").replace(/\btap\b/g, "mark") : text)
    .split(/(?<=[.?!])\s+/)
    .filter((sentence) => !SCREEN_WORD.test(sentence))
    .join(" ");
}

export const mentionsScreen = (task: Task) => SCREEN_WORD.test(wordsForPaper(task));
