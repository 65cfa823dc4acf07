// Which lessons and puzzles this browser has finished. An item is `lesson:ID` or `puzzle:ID`.
import { computed, signal } from "@preact/signals";
import { text } from "../text/index.ts";
import { showError } from "./notice.ts";
import {
  DONE_KEY_PREFIX,
  keysWithPrefix,
  LESSON_WORK_KEY_PREFIX,
  load,
  RESUME_KEY_PREFIX,
  store,
} from "./storage.ts";

export const MAX_STARS = 3;

/** As it is stored. */
export interface Achievement {
  version: 1;
  /** Release 1 has no stars, and stores only puzzles that were solved at par. */
  stars?: number;
  /** For a daily puzzle: whether it was solved on its own day. */
  isOnTime?: boolean;
}

export function readAchievement(stored: string | undefined): Achievement & { stars: number } {
  try {
    const { stars, isOnTime } = JSON.parse(stored ?? "") as Record<string, unknown>;
    return { version: 1, stars: stars === 1 || stars === 2 ? stars : MAX_STARS, isOnTime: isOnTime === true };
  } catch {
    return { version: 1, stars: MAX_STARS };
  }
}

/** What the storage refused. It counts until the page is closed. */
const unsaved = signal<[item: string, stored: string][]>([]);

export const achievements = computed(() => {
  const saved = keysWithPrefix(DONE_KEY_PREFIX).map(
    (key) => [key.slice(DONE_KEY_PREFIX.length), load(key)] as const,
  );
  return new Map([...saved, ...unsaved.value].map(([item, stored]) => [item, readAchievement(stored)]));
});

/** 0 for an item that is not finished. */
export const starsOf = (item: string) => achievements.value.get(item)?.stars ?? 0;

/** Keeps the best of this and any earlier achievement. */
export function recordAchievement(
  item: string,
  { stars, isOnTime }: Omit<Achievement, "version"> = {},
): void {
  const earlier = achievements.peek().get(item);
  const best: Achievement = {
    version: 1,
    stars: stars && Math.max(stars, earlier?.stars ?? 0),
    isOnTime: isOnTime === true || earlier?.isOnTime === true || undefined,
  };
  if (store(DONE_KEY_PREFIX + item, JSON.stringify(best))) return;
  unsaved.value = [...unsaved.peek(), [item, JSON.stringify(best)]];
  showError(text.classroom.notStored);
}

/** Forgets stars, streaks, and games and lessons in progress. Saved boards and work on assignments stay. */
export function resetProgress(): void {
  for (const key of [DONE_KEY_PREFIX, RESUME_KEY_PREFIX, LESSON_WORK_KEY_PREFIX].flatMap(keysWithPrefix))
    store(key, undefined);
  unsaved.value = [];
}
