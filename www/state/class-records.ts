// What a teacher's browser keeps beside an assignment: the results that came in, and what was handed out.
import { signal } from "@preact/signals";
import type { Assignment, Submission } from "../core/types.ts";
import { keysWithPrefix, load, store } from "./storage.ts";

export const RESULTS_KEY_PREFIX = "results:";
export const HANDOUT_KEY_PREFIX = "handout:";

export interface ReadingProblem {
  source: string;
  message: string;
}

/** As it is stored. It holds no marks, which are always worked out again, and none of the text around the links. */
export interface Results {
  version: 1;
  submissions: Submission[];
  problems: ReadingProblem[];
}

/** As it is stored. */
export interface Handout {
  version: 1;
  assignment: Assignment;
  /** Of its tasks. */
  digests: string[];
}

export const NO_RESULTS: Results = { version: 1, submissions: [], problems: [] };

/** By assignment: the results that the storage refused. They last until the page is closed. */
export const unsavedResults = signal<Record<string, Results | undefined>>({});

/** A component that calls this follows the storage. */
const watch = (key: string) => (keysWithPrefix(key).includes(key) ? load(key) : undefined);

function readRecord(stored: string | undefined, lists: string[]): unknown {
  try {
    const record = JSON.parse(stored ?? "") as Record<string, unknown>;
    const isList = (value: unknown) => Array.isArray(value) && !value.includes(null);
    return record.version === 1 && lists.every((name) => isList(record[name])) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if this version cannot read them. */
export const readResults = (stored: string | undefined) =>
  readRecord(stored, ["submissions", "problems"]) as Results | undefined;

let lastRead: { stored?: string; results?: Results } = {};

/** The same object for as long as they stay the same. */
export function resultsOf(id: string): Results {
  const stored = watch(RESULTS_KEY_PREFIX + id);
  if (stored !== lastRead.stored) lastRead = { stored, results: readResults(stored) };
  return (
    (Object.hasOwn(unsavedResults.value, id) ? unsavedResults.value[id] : undefined) ??
    lastRead.results ??
    NO_RESULTS
  );
}

/** A record that this version cannot read is never written over. */
export function saveResults(id: string, results: Results): void {
  const [key, isEmpty] = [
    RESULTS_KEY_PREFIX + id,
    results.submissions.length + results.problems.length === 0,
  ];
  const isOurs = load(key) === undefined || readResults(load(key)) !== undefined;
  const isStored = isOurs && store(key, isEmpty ? undefined : JSON.stringify(results));
  unsavedResults.value = { ...unsavedResults.peek(), [id]: isStored || isEmpty ? undefined : results };
}

/** Adds the items that the list lacks. */
export function union<T>(list: T[], more: T[]): T[] {
  return [...new Map([...list, ...more].map((item) => [JSON.stringify(item), item])).values()];
}

export const mergedResults = (one: Results, other: Omit<Results, "version">): Results => ({
  version: 1,
  submissions: union(one.submissions, other.submissions),
  problems: union(one.problems, other.problems),
});

export const handoutOf = (id: string) =>
  readRecord(watch(HANDOUT_KEY_PREFIX + id), ["digests"]) as Handout | undefined;

export function saveHandout(assignment: Assignment, digests: string[]): void {
  const handout: Handout = { version: 1, assignment, digests };
  store(HANDOUT_KEY_PREFIX + assignment.id, JSON.stringify(handout));
}

/** Returns a function that restores them. */
export function deleteRecords(id: string): () => void {
  const [results, handout] = [resultsOf(id), load(HANDOUT_KEY_PREFIX + id)];
  saveResults(id, NO_RESULTS);
  store(HANDOUT_KEY_PREFIX + id, undefined);
  return () => {
    saveResults(id, results);
    store(HANDOUT_KEY_PREFIX + id, handout);
  };
}
