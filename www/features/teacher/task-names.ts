// What the teacher's screen calls a task. Students see less, since a board's name can give the answer away.
import type { Task } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { taskTitle } from "../assignments/wording.ts";
import { boardTitle } from "../boards/named-boards.ts";
import { levelById } from "../puzzles/campaign.ts";

const MAX_NAME_LENGTH = 60;

/** Undefined if the task has no board, or one without a name. */
function shortBoardName({ level, scenario }: Task): string | undefined {
  if (level) return levelById(level)?.title ?? level;
  const size = /^[a-z-]+-(\d+(?:x\d+)?)/.exec(scenario?.board ?? "")?.[1]?.replace("x", "×");
  return scenario?.board && [boardTitle(scenario), size].filter(Boolean).join(" ");
}

export function boardName(task: Task): string {
  if (task.puzzle) return teacher.form.generated(task.puzzle.difficulty);
  const moves = task.scenario?.play?.moves?.length;
  return [shortBoardName(task), moves && teacher.form.position(moves)].filter(Boolean).join(", ");
}

/** Without a title of its own, a task is named after what it asks. */
export function subjectOf(task: Task): string {
  const { title, ask, goal, puzzle, kind, text = "" } = task;
  if (title?.trim()) return title;
  if (ask) return teacher.subjects[ask];
  if (kind === "play")
    return puzzle ? teacher.subjects.puzzle : goal ? teacher.form.goals[goal] : taskTitle(task);
  const letters = Array.from(text.trim());
  if (kind === "build" || letters.length === 0) return taskTitle(task);
  return letters.length > MAX_NAME_LENGTH ? `${letters.slice(0, MAX_NAME_LENGTH).join("")}…` : text.trim();
}

/** Tells the columns of the table apart, even where several tasks ask the same. */
export function columnName(task: Task): string {
  const [subject, board] = [subjectOf(task), shortBoardName(task)];
  return task.title?.trim() || !board || board === subject ? subject : `${subject} (${board})`;
}
