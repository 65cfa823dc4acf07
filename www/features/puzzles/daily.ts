// The dates of the daily puzzles, and the streak. A date is written 2026-12-24, and changes at the user's midnight.
import { achievements } from "../../state/progress.ts";

const DAY_MS = 86_400_000;

const dateAt = (time: number) => new Date(time).toISOString().slice(0, 10);

export const today = () => dateAt(Date.now() - new Date().getTimezoneOffset() * 60_000);

export const dailyId = (date: string) => `daily-${date}`;

export const dateOfDaily = (id: string | undefined) => /^daily-(\d{4}-\d\d-\d\d)$/.exec(id ?? "")?.[1];

/** How many days in a row the puzzle was solved on its day. Today's can still be solved, so it breaks nothing yet. */
export function streak(): number {
  const now = Date.parse(today());
  const wasSolved = (daysAgo: number) =>
    achievements.value.get(`puzzle:${dailyId(dateAt(now - daysAgo * DAY_MS))}`)?.isOnTime === true;
  const first = wasSolved(0) ? 0 : 1;
  let days = 0;
  while (wasSolved(first + days)) days++;
  return days;
}
