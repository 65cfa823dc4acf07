// Lays out and compares boards, in workers that Stop and a busy solver do not touch.
import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import { coreAtHand, fullCore } from "../core/modules.ts";
import { messageOf, refusalIn } from "../core/refusal.ts";
import { drawingOf } from "../core/rules.ts";
import type {
  Answer,
  CostOfVisibility,
  Drawing,
  Frame,
  Scenario,
  Sketch,
  StepMethod,
} from "../core/types.ts";
import { GAMES } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { type Background, gameWorker } from "../worker/background.ts";
import type { SimplePatrol, Work } from "../worker/work.ts";
import { complain } from "./notice.ts";

type Job = "draw" | "sketch" | "steps" | "compare" | "aside";

export class Artist {
  readonly drawing = signal<Drawing | undefined>();
  /** Whether the board is drawn without its game, which cannot be played on it. */
  isProvisional = false;
  readonly #busy = new Map<Job, Background>();

  draw(shown: Scenario, isProvisional = false): void {
    const { kind } = shown.game;
    const scenario: Scenario = isProvisional
      ? { ...shown, game: { kind: GAMES[kind].drawsAtOnce ? kind : "cops" } }
      : shown;
    this.isProvisional = isProvisional;
    this.stop("draw");
    this.drawing.value = GAMES[scenario.game.kind].drawsAtOnce ? drawingOf(scenario) : undefined;
    if (this.drawing.peek() || scenario.graph?.nodes === 0) return;
    this.#ask("draw", (work) => work.draw(scenario)).then(
      (drawing) => (this.drawing.value = JSON.parse(drawing) as Drawing),
      (thrown: unknown) => complain(text.page.notDrawn(messageOf(thrown))),
    );
  }

  sketch(scenario: Scenario, afresh: boolean): Promise<Sketch> {
    return this.#ask<Sketch>("sketch", (work) => work.sketch(scenario, afresh));
  }

  steps(scenario: Scenario, method: StepMethod, pursuers: number | undefined): Promise<Frame[]> {
    return this.#ask<Frame[]>("steps", (work) => work.steps(scenario, method, pursuers));
  }

  compare(scenario: Scenario): Promise<CostOfVisibility> {
    return this.#ask("compare", (work) => work.compare(scenario));
  }

  /** Solves another scenario than the one on screen, or scores a simple patrol in it. */
  solveAside(scenario: Scenario, simple?: SimplePatrol): Promise<Answer> {
    return this.#ask<Answer>("aside", (work) => work.solveOnce(scenario, simple));
  }

  stop(job: Job): void {
    this.#busy.get(job)?.end();
  }

  /** A new request ends the last one for the same job. A failed worker is restarted once. */
  async #ask<T>(job: Job, request: (work: Remote<Work>) => Promise<T>, mayRestart = true): Promise<T> {
    this.#busy.get(job)?.end();
    try {
      return await new Promise<T>((resolve, reject) => {
        const worker = gameWorker(job === "draw" || job === "sketch" ? coreAtHand() : fullCore(), {
          onCrash: reject,
        });
        this.#busy.set(job, worker);
        void worker
          .ask(request)
          .then(resolve, reject)
          .finally(() => worker.end());
      });
    } catch (thrown) {
      if (refusalIn(thrown) || !mayRestart) throw thrown;
      complain(text.page.workerRestarted(messageOf(thrown)));
      return await this.#ask(job, request, false);
    }
  }
}
