// A lesson is an assignment in www/lessons/GAME/. An hour names the lessons that fill it.
import type { Assignment, GameKind } from "../../core/types.ts";
import hours from "./hours.json";

/** What the whole class does together, before or after the lessons. */
export interface Discussion {
  minutes: number;
  text: string;
}

export interface Hour {
  id: string;
  game: GameKind;
  title: string;
  aims: string[];
  opening: Discussion;
  lessons: Assignment[];
  closing: Discussion;
}

const files = Object.values(
  import.meta.glob<Assignment>("../../lessons/*/*.json", { eager: true, import: "default" }),
);

export const HOURS: Hour[] = hours.map((hour) => ({
  ...hour,
  game: hour.game as GameKind,
  lessons: hour.lessons.flatMap((id) => files.filter((lesson) => lesson.id === id)),
}));

/** In teaching order. */
export const LESSONS: Assignment[] = HOURS.flatMap(({ lessons }) => lessons);
