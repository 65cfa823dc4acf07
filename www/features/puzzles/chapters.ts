// A new file in www/levels is a new chapter.
import type { Chapter, StoredLevel } from "./campaign.ts";

const files = import.meta.glob<Chapter<StoredLevel>>("../../levels/*.json", {
  eager: true,
  import: "default",
});

export const CHAPTERS: Chapter[] = Object.entries(files)
  .sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }))
  .map(([, { title, idea, levels }]) => ({
    title,
    idea,
    levels: levels.map((level, index) => ({
      ...level,
      chapter: title,
      number: index + 1,
      chapterLength: levels.length,
    })),
  }));
