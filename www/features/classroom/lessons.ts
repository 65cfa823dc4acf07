// The lessons, which are data.
import { lazyModule } from "../../core/lazy-modules.ts";
import type { Control, Scenario, StepMethod } from "../../core/types.ts";

export interface Page {
  stage: "play" | "reason" | "sandbox";
  /** `{name}` stands for one of the lesson's facts. */
  text: string;
  scenario: Scenario;
  /** An overlay to open with, or an algorithm to step through. */
  show?: "values" | "zones" | StepMethod;
}

export interface Lesson {
  id: string;
  title: string;
  minutes: number;
  teacher: string;
  /** A test solves `of`, a scenario or a page's index, and compares its `field` with `is`. */
  facts: Record<string, { is: number } | undefined>;
  pages: Page[];
}

/** The lessons are not in the first download. */
export const lessonData = lazyModule(() => import("./lesson-files.ts"));

/** Empty until the data has loaded. */
export const allLessons = (): Lesson[] => lessonData.loaded.value?.PAGED_LESSONS ?? [];

export const fillInFacts = ({ facts }: Lesson, words: string) =>
  words.replace(/\{(\w+)\}/g, (whole, name: string) => String(facts[name]?.is ?? whole));

const HIDDEN: Record<Page["stage"], Control[]> = {
  play: ["verdict", "board", "rules"],
  reason: ["board", "rules"],
  sandbox: [],
};

export function lessonScenario({ id, pages }: Lesson, index: number): Scenario | undefined {
  const page = pages[index];
  return page && { ...page.scenario, brief: { lesson: [id, index], hide: HIDDEN[page.stage] } };
}
