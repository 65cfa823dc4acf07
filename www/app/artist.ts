// Reads, lays out and compares boards, in workers that Stop and a busy solver do not touch.
import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import { messageOf, refusalIn } from "../core/refusal.ts";
import { drawingOf } from "../core/rules.ts";
import type { Answer, CostOfVisibility, Drawing, Game, Reading, Scenario } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";
import { Background } from "../worker/background.ts";
import type { SimplePatrol, Work } from "../worker/work.ts";
import { complain } from "./notice.ts";

type Job = "draw" | "read" | "compare" | "aside";

export class Artist {
  readonly drawing = signal<Drawing | undefined>();
  readonly #module: WebAssembly.Module;
  readonly #busy = new Map<Job, Background>();

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  draw(scenario: Scenario): void {
    this.stop("draw");
    this.drawing.value = GAMES[scenario.game.kind].drawsAtOnce ? drawingOf(scenario) : undefined;
    if (this.drawing.peek()) return;
    this.#ask("draw", (work) => work.draw(scenario)).then(
      (drawing) => (this.drawing.value = drawing),
      (thrown: unknown) => complain(`The board could not be drawn. ${messageOf(thrown)}`),
    );
  }

  read(text: string, game: Game): Promise<Reading> {
    return this.#ask("read", (work) => work.read(text, game));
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
        const worker = new Background(this.#module, { onCrash: reject });
        this.#busy.set(job, worker);
        void worker
          .ask(request)
          .then(resolve, reject)
          .finally(() => worker.end());
      });
    } catch (thrown) {
      if (refusalIn(thrown) || !mayRestart) throw thrown;
      complain(`A worker failed and was restarted. ${messageOf(thrown)}`);
      return await this.#ask(job, request, false);
    }
  }
}
