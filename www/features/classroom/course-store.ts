// The lesson on screen, and where it was left.
import { computed, effect, untracked } from "@preact/signals";
import type { GameKind, Scenario } from "../../core/types.ts";
import { decodeLink } from "../../core/wasm-api.ts";
import { navigate } from "../../state/address-bar.ts";
import type { AdviceStore } from "../../state/advice-store.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { withoutClockMoves } from "../../state/game-definition.ts";
import { oncePerSession } from "../../state/once-per-session.ts";
import { recordAchievement } from "../../state/progress.ts";
import { resumePoint, setResumePoint } from "../../state/resume.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import { type StepPlayer, stepPlayerOf } from "../steps/step-player.ts";
import { type Lesson, allLessons, lessonScenario } from "./lessons.ts";

/** For `#lesson=ID`: the lesson where it was left, or at its start. Throws if there is no such lesson. */
export function linkedLesson(fragment: string): Scenario | undefined {
  const id = /^#lesson=([^&]*)$/.exec(fragment)?.[1];
  if (id === undefined) return undefined;
  const lesson = allLessons().find((known) => known.id === id);
  if (!lesson) throw new Error(text.classroom.unknown(id.slice(0, 40)));
  return resumePoint(`lesson:${id}`) ?? lessonScenario(lesson, 0);
}

export class CourseStore {
  readonly #session: Session;

  readonly lesson = computed(() => {
    const [id, index = 0] = this.#session.scenario.value.brief?.lesson ?? [];
    const lesson = allLessons().find((known) => known.id === id);
    const page = lesson?.pages[index];
    return lesson && page && { lesson, page, index };
  });

  constructor(session: Session, adviceStore: AdviceStore, stepPlayer: StepPlayer) {
    this.#session = session;
    const page = computed(() => this.lesson.value?.page);
    effect(() => {
      if (!page.value) return;
      const { show } = page.value;
      [adviceStore.showValues.value, adviceStore.showZones.value] = [show === "values", show === "zones"];
      if (show === "paper" || show === "corners") stepPlayer.method.value = show;
      untracked(() => session.setMode(show === "paper" || show === "corners" ? "steps" : "play"));
    });
    effect(() => {
      const [current, scenario] = [this.lesson.value, session.scenario.value];
      if (!current || session.isUnplayableDraft) return;
      untracked(() =>
        setResumePoint(`lesson:${current.lesson.id}`, withoutClockMoves(session.games, scenario)),
      );
    });
  }

  /** Past the last page, the lesson is finished. */
  openLesson(lesson: Lesson, index = 0): void {
    const [session, scenario] = [this.#session, lessonScenario(lesson, index)];
    if (scenario) {
      session.open(scenario);
      return;
    }
    recordAchievement(`lesson:${lesson.id}`);
    setResumePoint(`lesson:${lesson.id}`, undefined);
    session.presentedBrief.value = undefined;
    navigate("#learn");
  }

  /** Leaves the task. A teacher's or the student's own board stays open; a lesson's is closed. */
  leave(kind?: GameKind): void {
    const [session, scenario] = [this.#session, this.#session.scenario.value];
    if (!kind && (session.hasUserWork.value || !this.lesson.value)) {
      session.open({ ...scenario, brief: undefined }, { as: "rematch", isDraft: true });
      return;
    }
    session.open(decodeLink(`#game=${kind ?? scenario.game.kind}`));
    session.setMode("play");
  }
}

export const courseOf = oncePerSession(
  (app: AppState) => new CourseStore(app.session, app.adviceStore, stepPlayerOf(app)),
);
export const useCourse = () => courseOf(useApp());
