// The campaign's chapters and levels, which are data. A new file in www/levels is a new chapter.
import type { Goal, Scenario } from "../../core/types.ts";
import { starsOf } from "../../state/progress.ts";

export type Edge = [number, number];

interface StoredLevel {
  id: string;
  title: string;
  goal: Goal;
  /** The best possible score, as a test proves. */
  par: number;
  tip?: string;
  /** In a level that changes the graph: the kind of change that is allowed, and a set of changes that meets par. */
  edges?: "add" | "remove";
  solution?: Edge[];
  scenario: Scenario;
}

export interface Level extends StoredLevel {
  chapter: string;
  /** Its place in the chapter, from 1. */
  number: number;
  chapterLength: number;
}

export interface Chapter<L = Level> {
  title: string;
  idea: string;
  levels: L[];
}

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

export const LEVELS = CHAPTERS.flatMap(({ levels }) => levels);

export const levelById = (id: string | undefined) => LEVELS.find((level) => level.id === id);

/** The first level without a star after this one, going round to the start. Undefined if all are solved. */
export function nextUnsolvedLevel(after?: Level): Level | undefined {
  const start = after ? LEVELS.indexOf(after) + 1 : 0;
  return [...LEVELS.slice(start), ...LEVELS.slice(0, start)].find(({ id }) => starsOf(`puzzle:${id}`) === 0);
}
