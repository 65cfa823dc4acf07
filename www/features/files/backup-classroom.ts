// Restores a backup's assignments, results and records of what was handed out. Nothing stored is lost by it.
import type { Assignment } from "../../core/types.ts";
import { freshSeed } from "../../core/wasm-api.ts";
import { ASSIGNMENT_KEY_PREFIX, keysWithPrefix, load, store } from "../../state/storage.ts";
import { backup } from "../../text/backup.ts";
import {
  HANDOUT_KEY_PREFIX,
  mergedResults,
  NO_RESULTS,
  readResults,
  RESULTS_KEY_PREFIX,
} from "../../state/class-records.ts";

export const CLASSROOM_KEY_PREFIXES = [ASSIGNMENT_KEY_PREFIX, RESULTS_KEY_PREFIX, HANDOUT_KEY_PREFIX];

/** How many were added. Undefined if the storage refused. */
type Added = { assignments?: number; results?: number } | undefined;

function parsedAssignment(stored: string): Assignment | undefined {
  try {
    const parsed = JSON.parse(stored) as Partial<Assignment>;
    return parsed.version === 1 && typeof parsed.title === "string" ? (parsed as Assignment) : undefined;
  } catch {
    return undefined;
  }
}

/** An assignment that has changed since the backup keeps its id, and the backup's version becomes a copy. */
function restoreAssignment(key: string, value: string): Added {
  if (load(key) === undefined) return store(key, value) ? { assignments: 1 } : undefined;
  const older = load(key) === value ? undefined : parsedAssignment(value);
  if (!older) return {};
  const copy = { ...older, id: freshSeed().toString(36), title: backup.fromBackup(older.title) };
  const isCopy = (other: string) =>
    JSON.stringify({ ...parsedAssignment(load(other) ?? ""), id: copy.id }) === JSON.stringify(copy);
  if (keysWithPrefix(ASSIGNMENT_KEY_PREFIX).some(isCopy)) return {};
  return store(ASSIGNMENT_KEY_PREFIX + copy.id, JSON.stringify(copy)) ? { assignments: 1 } : undefined;
}

function restoreResults(key: string, value: string): Added {
  const [stored, older] = [load(key), readResults(value)];
  if (stored === undefined)
    return store(key, value) ? { results: (older ?? NO_RESULTS).submissions.length } : undefined;
  const present = readResults(stored);
  if (!present || !older) return {};
  const merged = mergedResults(present, older);
  return store(key, JSON.stringify(merged))
    ? { results: merged.submissions.length - present.submissions.length }
    : undefined;
}

export function restoreClassroomItem(key: string, value: string): Added {
  if (key.startsWith(ASSIGNMENT_KEY_PREFIX)) return restoreAssignment(key, value);
  if (key.startsWith(RESULTS_KEY_PREFIX)) return restoreResults(key, value);
  return load(key) !== undefined || store(key, value) ? {} : undefined;
}
