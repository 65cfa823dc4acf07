// All saved boards, assignments, results and progress as one file. docs/playing.md describes its format.
import { readAchievement } from "../../state/progress.ts";
import { freeName, freshBoardKey, namesInUse, readSaved, type SavedBoard } from "../../state/saved-boards.ts";
import { BOARD_KEY_PREFIX, DONE_KEY_PREFIX, keysWithPrefix, load, store } from "../../state/storage.ts";
import { backup as words } from "../../text/backup.ts";
import { CLASSROOM_KEY_PREFIXES, restoreClassroomItem } from "./backup-classroom.ts";

const FORMAT = "pursuit-lab-backup";
const VERSION = 1;
/** Browsers store about five million characters for a site, and each takes at most six bytes in the file. */
const MAX_MEGABYTES = 32;

const KEY_PREFIXES = [BOARD_KEY_PREFIX, DONE_KEY_PREFIX, ...CLASSROOM_KEY_PREFIXES];

export interface Restored {
  boards: number;
  /** Lessons and puzzles. */
  done: number;
  assignments: number;
  results: number;
  /** False if the storage refused an item, which leaves that one and the rest out. */
  isComplete: boolean;
}

/** The stored keys that a backup holds. */
export const backupKeys = () => KEY_PREFIXES.flatMap((start) => keysWithPrefix(start)).sort();

/** Items stay the text that is stored, so that those which this version cannot read are kept too. */
export function writeBackup(): string {
  const items = Object.fromEntries(backupKeys().map((key) => [key, load(key)]));
  return JSON.stringify({ format: FORMAT, version: VERSION, items }, null, 1);
}

/** Only ever adds to what is stored. A bad file rejects before anything is written. */
export async function restoreBackup(file: Blob): Promise<Restored> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(words.tooLarge(MAX_MEGABYTES));
  const items = readBackup(await file.text());
  const known = new Set(keysWithPrefix(BOARD_KEY_PREFIX).map((key) => identity(load(key) ?? "")));
  const names = namesInUse();
  const restored = { boards: 0, done: 0, assignments: 0, results: 0, isComplete: true };
  for (const [key, value] of items) {
    if (CLASSROOM_KEY_PREFIXES.some((start) => key.startsWith(start))) {
      const added = restoreClassroomItem(key, value);
      if (!added) return { ...restored, isComplete: false };
      restored.assignments += added.assignments ?? 0;
      restored.results += added.results ?? 0;
      continue;
    }
    const [isBoard, isTaken] = [key.startsWith(BOARD_KEY_PREFIX), load(key) !== undefined];
    const isBetter = () => readAchievement(value).stars > readAchievement(load(key)).stars;
    if (isBoard ? known.has(identity(value)) : isTaken && !isBetter()) continue;
    const isStored = store(
      isBoard && isTaken ? freshBoardKey() : key,
      isBoard ? withFreeName(value, names) : value,
    );
    if (!isStored) return { ...restored, isComplete: false };
    restored[isBoard ? "boards" : "done"]++;
  }
  return restored;
}

function readBackup(content: string): [key: string, value: string][] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(content);
  } catch {
    throw new Error(content.includes(FORMAT) ? words.damaged : words.notABackup);
  }
  const { format, version, items } = (parsed ?? {}) as Record<string, unknown>;
  if (format !== FORMAT) throw new Error(words.notABackup);
  if (typeof version === "number" && version > VERSION) throw new Error(words.newer);
  if (version !== VERSION || !(items instanceof Object) || Array.isArray(items))
    throw new Error(words.damaged);
  return Object.entries(items).map(([key, value]: [string, unknown]) => {
    const isOurs = KEY_PREFIXES.some((start) => key.startsWith(start));
    if (!isOurs || typeof value !== "string") throw new Error(words.damaged);
    return [key, value];
  });
}

/** Identifies a saved board regardless of its name, so that restoring a file twice adds nothing. */
function identity(stored: string): string {
  const saved = readSaved(stored);
  return saved ? JSON.stringify([saved.saved, saved.scenario]) : stored;
}

function withFreeName(stored: string, names: Set<string | undefined>): string {
  const saved = readSaved(stored);
  if (!saved) return stored;
  const name = freeName(saved.name, names);
  names.add(name);
  return JSON.stringify({ ...(JSON.parse(stored) as SavedBoard), name });
}
