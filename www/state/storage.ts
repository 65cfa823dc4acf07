// The browser's storage, which may be full or blocked. Each item has its own key, so tabs never undo each other.
import { signal } from "@preact/signals";
import { requestPersistence } from "./persistent-storage.ts";

const PREFIX = "pursuit-lab:";
/** Starts the key of a saved board. */
export const BOARD_KEY_PREFIX = "board:";
/** Starts the key of a teacher's assignment. */
export const ASSIGNMENT_KEY_PREFIX = "assignment:";
/** Starts the key of a finished lesson or puzzle. */
export const DONE_KEY_PREFIX = "done:";

/** Starts the key of a lesson, a puzzle or a game that was left unfinished. */
export const RESUME_KEY_PREFIX = "resume:";

/** Starts the key of a student's work, and that of the work on a lesson. */
export const WORK_KEY_PREFIX = "work:";
export const LESSON_WORK_KEY_PREFIX = "work:lesson:";

/** Goes up with each change to the storage, by any tab. */
const revision = signal(0);
const noteChange = () => (revision.value = revision.peek() + 1);
addEventListener("storage", noteChange);

export function load(key: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser refuses. What was stored before then stays. */
export function store(key: string, value: string | undefined, { asksToPersist = true } = {}): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
  } catch {
    return false;
  }
  noteChange();
  if (asksToPersist) void requestPersistence();
  return true;
}

/** A component or an effect that calls this runs again whenever the storage changes. */
export function keysWithPrefix(start: string): string[] {
  try {
    const keys = revision.value >= 0 ? Object.keys(localStorage) : [];
    const own = keys.filter((key) => key.startsWith(PREFIX + start));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Whether nothing has been stored in this browser yet. */
export const isFirstVisit = () => keysWithPrefix("").length === 0;
