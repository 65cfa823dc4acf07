// The marking of one assignment. It outlives its screen, so that the table is there at once after a replay.
import { signal } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { Assignment, MarkRow, MarkTable, Submission } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { markResults } from "../assignments/assignment-api.ts";
import { mergedResults, resultsOf, saveResults } from "../../state/class-records.ts";
import { type ReadResults, resultsIn, type Source } from "./documents.ts";
import { columnName } from "./task-names.ts";

const words = teacher.marking;

export interface Order {
  by: "name" | "total";
  isDescending: boolean;
}

export class Marking {
  readonly outcome = signal<{ table: MarkTable; csv: string } | undefined>();
  /** While there is work under way. Reading has no total. */
  readonly progress = signal<{ done: number; total?: number } | undefined>();
  readonly isStopped = signal(false);
  readonly problem = signal<string | undefined>();
  /** What became of the last results that were added. */
  readonly report = signal<string | undefined>();
  readonly order = signal<Order>({ by: "name", isDescending: false });
  /** The cell that was left for a replay, which gets the focus back. */
  lastCell?: { row: MarkRow; task: number };
  readonly #id: string;
  /** What `outcome` was made from. */
  #marked?: string;
  #marking?: AbortController;
  #reading = new AbortController();

  constructor(id: string) {
    this.#id = id;
  }

  async read(source: Source): Promise<void> {
    const { signal } = this.#reading;
    [this.progress.value, this.report.value] = [{ done: 0 }, undefined];
    const read = await resultsIn(
      source,
      signal,
      (done) => signal.aborted || (this.progress.value = { done }),
    );
    if (this.progress.peek()?.total === undefined) this.progress.value = undefined;
    this.add(read);
  }

  add({ found, problems }: ReadResults): void {
    const before = resultsOf(this.#id);
    const submissions = found.flatMap(({ submission }) =>
      submission.assignment === this.#id ? submission : [],
    );
    const strangers = found.flatMap(({ source, submission: { assignment, name, title = "" } }) =>
      assignment === this.#id ? [] : { source, message: words.otherAssignment(name, title) },
    );
    const after = mergedResults(before, { submissions, problems: [...problems, ...strangers] });
    const added = after.submissions.length - before.submissions.length;
    saveResults(this.#id, after);
    this.report.value = words.added(added, submissions.length - added, problems.length + strangers.length);
  }

  /** Does nothing if the table is up to date. Meanwhile the old table stays. */
  async mark(assignment: Assignment, submissions: Submission[]): Promise<void> {
    this.pause();
    [this.isStopped.value, this.problem.value] = [false, undefined];
    const wanted = JSON.stringify([assignment, submissions]);
    if (submissions.length === 0) [this.outcome.value, this.#marked] = [undefined, wanted];
    if (wanted === this.#marked) return;
    const { signal } = (this.#marking = new AbortController());
    const sources = submissions.map((submission) => ({
      name: submission.name,
      data: JSON.stringify(submission),
    }));
    const onProgress = (done: number, total: number) =>
      signal.aborted || (this.progress.value = { done, total });
    onProgress(0, sources.length);
    try {
      const tasks = assignment.tasks.map((task) => ({ ...task, title: columnName(task) }));
      const outcome = await markResults({ ...assignment, tasks }, sources, onProgress, signal);
      if (!signal.aborted) [this.outcome.value, this.#marked] = [outcome, wanted];
    } catch (thrown) {
      if (!signal.aborted) this.problem.value = messageOf(thrown);
    }
    if (!signal.aborted) this.progress.value = undefined;
  }

  pause(): void {
    this.#marking?.abort();
    this.progress.value = undefined;
  }

  stop(): void {
    this.#reading.abort();
    this.#reading = new AbortController();
    this.isStopped.value = this.progress.peek()?.total !== undefined;
    this.pause();
  }

  /** Returns a function that restores them. */
  remove(isRemoved: (submission: Submission) => boolean): () => void {
    const results = resultsOf(this.#id);
    const submissions = results.submissions.filter(isRemoved);
    saveResults(this.#id, { ...results, submissions: results.submissions.filter((one) => !isRemoved(one)) });
    this.report.value = undefined;
    return () => saveResults(this.#id, mergedResults(resultsOf(this.#id), { submissions, problems: [] }));
  }

  clearProblems(): void {
    saveResults(this.#id, { ...resultsOf(this.#id), problems: [] });
    this.report.value = undefined;
  }
}

const markings = new Map<string, Marking>();

export function markingOf(id: string): Marking {
  const marking = markings.get(id) ?? new Marking(id);
  markings.set(id, marking);
  return marking;
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export function sortedRows(rows: MarkRow[], { by, isDescending }: Order): MarkRow[] {
  const sign = isDescending ? -1 : 1;
  return [...rows].sort((one, other) =>
    by === "name"
      ? sign * byName(one.name, other.name)
      : sign * (one.points - other.points) || byName(one.name, other.name),
  );
}
