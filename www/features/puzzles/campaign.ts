// The campaign's chapters and levels, which are data.
import { lazyModule } from "../../core/lazy-modules.ts";
import type { Goal, Scenario } from "../../core/types.ts";
import { starsOf } from "../../state/progress.ts";

export type Edge = [number, number];

export interface StoredLevel {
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

/** The levels are not in the first download, since a link to a free game does not need them. */
export const campaignData = lazyModule(() => import("./chapters.ts"));

/** These two are empty until the data has loaded. */
export const chapters = (): Chapter[] => campaignData.loaded.value?.CHAPTERS ?? [];
export const allLevels = (): Level[] => chapters().flatMap((chapter) => chapter.levels);

export const levelById = (id: string | undefined) => allLevels().find((level) => level.id === id);

/** The first level without a star after this one, going round to the start. Undefined if all are solved. */
export function nextUnsolvedLevel(after?: Level): Level | undefined {
  const start = after ? allLevels().indexOf(after) + 1 : 0;
  return [...allLevels().slice(start), ...allLevels().slice(0, start)].find(
    ({ id }) => starsOf(`puzzle:${id}`) === 0,
  );
}
