// A student's work on an assignment or a lesson, as it is stored. Each attempt has a key of its own, so students who
// share a computer never overwrite each other.
import type { Scenario, TaskMark, TaskResponse } from "../../core/types.ts";
import { keysWithPrefix, LESSON_WORK_KEY_PREFIX, load, store, WORK_KEY_PREFIX } from "../../state/storage.ts";

/** The item of `resume.ts` that stands for the latest work. Its scenario is only a picture. */
export const WORK_ITEM = "work";

export type StudentAnswer = Omit<TaskResponse, "task" | "hints" | "tries">;

export interface TaskWork {
  /** Of the task that the student saw. */
  digest: string;
  /** What is handed in. In a game it is the best finished try, or else the one under way. */
  answer?: StudentAnswer;
  isAnswered?: boolean;
  /** Of the best finished try. */
  score?: number | "never";
  /** A number as it was typed. */
  typed?: string;
  /** The fields in which the board differs from the task's. Null stands for one that was removed. */
  board?: { [Field in keyof Scenario]?: Scenario[Field] | null };
  hints?: number;
  tries?: number;
  /** The result of checking `answer`. */
  mark?: Pick<TaskMark, "status" | "feedback">;
  hasGivenUp?: boolean;
}

export interface Work {
  version: 1;
  title: string;
  /** The fragment that opens the assignment or the lesson. */
  link: string;
  /** Empty in a lesson. */
  name: string;
  attempt: string;
  /** Of the last change, in milliseconds since 1970. */
  time: number;
  /** The task that was open last, from 0. */
  task: number;
  /** How many tasks there are, and how many are done. In a lesson, a marked task is done only when it is right. */
  count: number;
  done: number;
  /** By the task's fingerprint, so that work survives a teacher's changes to the other tasks. */
  tasks: Record<string, TaskWork | undefined>;
}

export const lessonKey = (id: string) => LESSON_WORK_KEY_PREFIX + id;
export const attemptKey = (id: string, attempt: string) => `${WORK_KEY_PREFIX}assignment:${id}:${attempt}`;

/** What the storage refused. It lasts until the page is closed. */
const unsaved = new Map<string, Work>();

/** Undefined if there is none, or if this version cannot read it. */
export function loadWork(key: string): Work | undefined {
  try {
    const work = unsaved.get(key) ?? (JSON.parse(load(key) ?? "") as Partial<Record<keyof Work, unknown>>);
    const isValid =
      work.version === 1 &&
      [work.title, work.link, work.name, work.attempt].every((field) => typeof field === "string") &&
      [work.time, work.task, work.count, work.done].every(Number.isInteger) &&
      work.tasks instanceof Object;
    return isValid ? (work as Work) : undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser refuses. Without `work`, it deletes. */
export function saveWork(key: string, work: Work | undefined): boolean {
  const isStored = store(key, work && JSON.stringify(work), { asksToPersist: false });
  if (work && !isStored) unsaved.set(key, work);
  else unsaved.delete(key);
  return isStored;
}

/** The latest first. */
function worksUnder(prefix: string): Work[] {
  const keys = [...keysWithPrefix(prefix), ...unsaved.keys()].filter((key) => key.startsWith(prefix));
  return [...new Set(keys)].flatMap((key) => loadWork(key) ?? []).sort((one, other) => other.time - one.time);
}

/** Everyone who has started this assignment in this browser. */
export const attemptsAt = (id: string) => worksUnder(attemptKey(id, ""));

export const latestWork = (): Work | undefined => worksUnder(WORK_KEY_PREFIX)[0];

/** Undefined if the lesson has not been opened. A component that calls this follows the storage. */
export function lessonProgress(id: string): Pick<Work, "task" | "done" | "count"> | undefined {
  return keysWithPrefix(lessonKey(id)).length > 0 ? loadWork(lessonKey(id)) : undefined;
}
