// A teacher's assignments in the browser's storage, each under its own key.
import { computed } from "@preact/signals";
import type { Assignment } from "../../core/types.ts";
import { ASSIGNMENT_KEY_PREFIX, keysWithPrefix, load, store } from "../../state/storage.ts";

const ID_LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789";
const ID_LENGTH = 8;

/** Undefined if there is none, or if this version cannot read it. Such an entry stays in the storage. */
export function savedAssignment(id: string): Assignment | undefined {
  try {
    const stored = JSON.parse(load(ASSIGNMENT_KEY_PREFIX + id) ?? "") as Partial<Assignment>;
    const isReadable =
      stored.version === 1 && typeof stored.title === "string" && Array.isArray(stored.tasks);
    return isReadable && stored.id === id ? (stored as Assignment) : undefined;
  } catch {
    return undefined;
  }
}

/** In the order of their titles. */
export const savedAssignments = computed(() =>
  keysWithPrefix(ASSIGNMENT_KEY_PREFIX)
    .flatMap((key) => savedAssignment(key.slice(ASSIGNMENT_KEY_PREFIX.length)) ?? [])
    .sort((one, other) => one.title.localeCompare(other.title, "en", { numeric: true })),
);

/** False if the browser refuses. */
export const saveAssignment = (assignment: Assignment): boolean =>
  store(ASSIGNMENT_KEY_PREFIX + assignment.id, JSON.stringify({ ...assignment, version: 1 }));

export function deleteAssignment(id: string): void {
  store(ASSIGNMENT_KEY_PREFIX + id, undefined);
}

/** For an assignment, or for a student's attempt. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(ID_LENGTH)), (byte) =>
    ID_LETTERS.charAt(byte % ID_LETTERS.length),
  ).join("");
