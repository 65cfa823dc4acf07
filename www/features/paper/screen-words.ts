// Which tasks make sense only on a screen, and how our own lessons read without one.
import type { Assignment, Task } from "../../core/types.ts";

const SCREEN_WORD = /\b(taps?|click|drag|press|hints?|undo|button|screen|slider|drawer|swipe)\b/i;
/** In our lessons, these are about the colours and the controls of the page. */
const OUR_SCREEN_WORD =
  /\b(tap|click|drag|press|hint|green|colours|shading|step forward|step to the end|go on when|in the picture|play again)\b/i;

const LESSONS = Object.values(
  import.meta.glob<Assignment>("../../lessons/*/*.json", { eager: true, import: "default" }),
);
/** A copy of a lesson keeps our words until the teacher changes them. */
const OUR_TEXTS = new Set(LESSONS.flatMap(({ tasks }) => tasks.map(({ text }) => text)));

/** The short link of the lesson whose tasks these still are. It makes a smaller QR code than an assignment does. */
export function lessonLink({ tasks }: Assignment): string | undefined {
  const lesson = LESSONS.find((known) => JSON.stringify(known.tasks) === JSON.stringify(tasks));
  return lesson && `#lesson=${lesson.id}`;
}

const isOurs = ({ text }: Task) => text !== undefined && OUR_TEXTS.has(text);

/**
 * A sandbox, an overlay, an algorithm's steps and the solver's patrol cannot be printed. Our own pages to read
 * explain their idea in words too.
 */
export function needsScreen(task: Task): boolean {
  const { sandbox, show, kind, scenario } = task;
  const isRobbingSolver =
    kind === "read" &&
    scenario?.game.kind === "patrol" &&
    scenario.game.method !== "evaluate" &&
    scenario.play?.you === "evader";
  return sandbox === true || isRobbingSolver || (show !== undefined && !(kind === "read" && isOurs(task)));
}

/** A teacher's words stay as they are. Ours lose what is about the screen. Empty words stand for the default ones. */
export function wordsForPaper(task: Task): string {
  const { text = "", kind } = task;
  if (!isOurs(task)) return text;
  const sentences = text.replace(/ \((orange|blue)\)/g, "").split(/(?<=[.?!])\s+/);
  // What follows a game's first sentence depends on it.
  if (kind === "play" && OUR_SCREEN_WORD.test(sentences[0] ?? "")) return "";
  return sentences.filter((sentence) => !OUR_SCREEN_WORD.test(sentence)).join(" ");
}

export const mentionsScreen = (task: Task) => !isOurs(task) && SCREEN_WORD.test(task.text ?? "");
