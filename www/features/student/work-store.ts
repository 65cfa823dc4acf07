// One attempt at an assignment or a lesson. Every change is stored at once.
import { type Signal, signal } from "@preact/signals";
import type { Assignment, Task } from "../../core/types.ts";
import { newId } from "../assignments/saved-assignments.ts";
import { loadWork, saveWork, type TaskWork, type Work } from "../assignments/student-work.ts";
import type { Source } from "./source.ts";

/** Equal for two ways of typing one name. */
export const nameKey = (name: string) => name.normalize("NFKC").toLowerCase().trim().replace(/\s+/g, " ");

export const isMarked = ({ kind, stage }: Task) => kind !== "read" && stage !== "predict";

/** The 32-bit FNV-1a hash. */
function hashOf(words: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(words)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A task keeps its fingerprint when it is moved or reworded. Tasks that are alike are numbered. */
function fingerprintsOf({ tasks }: Assignment, name: string): string[] {
  const wording = { title: "", text: "", explanation: "", note: "" };
  const hashes = tasks.map((task) => {
    const owner = task.puzzle?.varies ? nameKey(name) : "";
    return hashOf(JSON.stringify([{ ...wording, ...task, ...wording }, owner]));
  });
  return hashes.map(
    (hash, index) => `${hash}-${hashes.slice(0, index).filter((one) => one === hash).length}`,
  );
}

export function freshWork({ assignment: { title, tasks }, link }: Source, name = ""): Work {
  const attempt = newId();
  return {
    version: 1,
    title,
    link,
    name,
    attempt,
    time: 0,
    task: 0,
    count: tasks.length,
    done: 0,
    tasks: {},
  };
}

export class WorkStore {
  readonly work: Signal<Work>;
  /** Whether the browser refused the last change. */
  readonly isUnsaved = signal(false);
  readonly #source: Source;
  readonly #key?: string;
  #fingerprints: string[];

  /** Without a key, nothing is stored. */
  constructor(source: Source, work: Work, key?: string) {
    [this.#source, this.#key, this.work] = [source, key, signal(work)];
    this.#fingerprints = fingerprintsOf(source.assignment, work.name);
  }

  /** Undefined until the task has been opened. */
  at(index: number, work = this.work.value): TaskWork | undefined {
    return work.tasks[this.#fingerprints[index] ?? ""];
  }

  /** In a lesson, a marked task must be right. Elsewhere any answer will do. */
  isDone(index: number, work = this.work.value): boolean {
    const [task, done] = [this.#source.assignment.tasks[index], this.at(index, work)];
    if (!task || !done) return false;
    if (this.#source.role === "lesson" && isMarked(task)) return done.mark?.status === "correct";
    return task.kind === "read" || done.isAnswered === true;
  }

  /** Starts the task's work afresh, unless there is some for this very task. */
  begin(index: number, digest: string): void {
    if (this.at(index, this.#latest())?.digest !== digest) this.replace(index, { digest });
    else this.change({});
  }

  update(index: number, changes: Partial<TaskWork>): void {
    const before = this.at(index, this.#latest());
    if (before) this.replace(index, { ...before, ...changes });
  }

  replace(index: number, done: TaskWork): void {
    this.change({ tasks: { ...this.#latest().tasks, [this.#fingerprints[index] ?? ""]: done } });
  }

  change(changes: Partial<Work>): void {
    const { assignment, link } = this.#source;
    const work = { ...this.#latest(), ...changes, title: assignment.title, link, time: Date.now() };
    if (work.name !== this.work.peek().name) this.#fingerprints = fingerprintsOf(assignment, work.name);
    work.count = assignment.tasks.length;
    work.done = assignment.tasks.filter((_, index) => this.isDone(index, work)).length;
    this.work.value = work;
    if (this.#key) this.isUnsaved.value = !saveWork(this.#key, work);
  }

  /** Another tab may have answered other tasks of the same attempt. */
  #latest(): Work {
    return (this.#key ? loadWork(this.#key) : undefined) ?? this.work.peek();
  }
}
