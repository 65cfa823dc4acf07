import { text } from "../../text/index.ts";
import { levelById } from "./campaign.ts";
import { dateOfDaily } from "./daily.ts";
import { parseGeneratedId } from "./puzzle-links.ts";

/** Where a puzzle belongs: its chapter and number, its date, or its difficulty. A challenge has no id. */
export function puzzleName(id: string | undefined): string {
  const [level, date, generated] = [levelById(id), dateOfDaily(id), parseGeneratedId(id)];
  if (level) return text.puzzles.level(level.chapter, level.number, level.chapterLength);
  if (date) return text.puzzles.dailyOf(date);
  return generated ? text.puzzles.generated(generated.difficulty) : text.puzzles.challenge;
}
