// An assignment that is being edited. Each change is saved at once.
import { batch, type Signal, signal } from "@preact/signals";
import type { Assignment, Task } from "../../core/types.ts";
import { ASSIGNMENT_KEY_PREFIX, keysWithPrefix } from "../../state/storage.ts";
import { teacher } from "../../text/teacher.ts";
import {
  newId,
  saveAssignment,
  savedAssignment,
  savedAssignments,
} from "../assignments/saved-assignments.ts";

export const MAX_TASKS = 50;

let keyCount = 0;
const freshKey = () => ++keyCount;
const drafts = new Map<string, Draft>();
const storedText = (id: string) => JSON.stringify(savedAssignment(id) ?? null);

function spliced<T>(list: T[], start: number, count: number, ...items: T[]): T[] {
  return [...list.slice(0, start), ...items, ...list.slice(start + count)];
}

export class Draft {
  readonly id: string;
  readonly assignment: Signal<Assignment>;
  /** One for each task. A task keeps its key when it is edited or moved. */
  readonly keys: Signal<number[]>;
  /** The key of the task whose form is open. */
  readonly openKey = signal<number | undefined>();
  /** False while the storage refuses it. It then lasts until the page is closed. */
  readonly isSaved = signal(true);
  #stored: string;

  constructor(assignment: Assignment) {
    [this.id, this.#stored] = [assignment.id, storedText(assignment.id)];
    [this.assignment, this.keys] = [signal(assignment), signal(assignment.tasks.map(freshKey))];
  }

  get tasks(): Task[] {
    return this.assignment.value.tasks;
  }

  get isFull(): boolean {
    return this.tasks.length >= MAX_TASKS;
  }

  /** Whether another tab, an opened file or a deletion has changed what is stored. */
  get isStale(): boolean {
    return storedText(this.id) !== this.#stored;
  }

  change(changes: Partial<Assignment>, keys = this.keys.value): void {
    batch(() => {
      [this.assignment.value, this.keys.value] = [{ ...this.assignment.value, ...changes }, keys];
      this.isSaved.value = saveAssignment(this.assignment.value);
    });
    this.#stored = storedText(this.id);
  }

  taskAt(key: number): Task | undefined {
    return this.tasks[this.keys.value.indexOf(key)];
  }

  setTask(key: number, task: Task): void {
    const index = this.keys.value.indexOf(key);
    if (index >= 0) this.change({ tasks: spliced(this.tasks, index, 1, task) });
  }

  /** Returns the new task's key, or undefined if there is no room. */
  insert(task: Task, index = this.tasks.length): number | undefined {
    if (this.isFull) return undefined;
    const key = freshKey();
    this.change({ tasks: spliced(this.tasks, index, 0, task) }, spliced(this.keys.value, index, 0, key));
    return key;
  }

  remove(index: number): void {
    this.change({ tasks: spliced(this.tasks, index, 1) }, spliced(this.keys.value, index, 1));
  }

  move(from: number, to: number): void {
    const moved = <T>(list: T[]) => spliced(spliced(list, from, 1), to, 0, ...list.slice(from, from + 1));
    this.change({ tasks: moved(this.tasks) }, moved(this.keys.value));
  }
}

/** A component that calls this follows the storage. */
export function draftOf(id: string): Draft | undefined {
  const isStored = keysWithPrefix(ASSIGNMENT_KEY_PREFIX).includes(ASSIGNMENT_KEY_PREFIX + id);
  const [known, saved] = [drafts.get(id), isStored ? savedAssignment(id) : undefined];
  if (known && !known.isStale) return known;
  if (saved) drafts.set(id, new Draft(saved));
  else drafts.delete(id);
  return drafts.get(id);
}

/** Saves an assignment under its own id, in place of any other version. */
export function startDraft(assignment: Assignment): Draft {
  const draft = new Draft(assignment);
  drafts.set(draft.id, draft);
  draft.change({});
  return draft;
}

export const newDraft = () => startDraft({ version: 1, id: newId(), title: teacher.untitled, tasks: [] });

/** The saved assignments, and before them those that the storage has never accepted. */
export function allAssignments(): Assignment[] {
  const unstored = [...drafts.values()].filter((draft) => !draft.isSaved.value && !savedAssignment(draft.id));
  return [...unstored.map((draft) => draft.assignment.value), ...savedAssignments.value];
}

export const forgetDraft = (id: string) => drafts.delete(id);
