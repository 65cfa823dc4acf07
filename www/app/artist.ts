// Reads, lays out and compares boards, in workers that Stop and a busy solver do not touch.
import { signal } from "@preact/signals";
import type { Remote } from "comlink";
import { messageOf, refusalIn } from "../core/refusal.ts";
import type { CostOfVisibility, Drawing, Game, Reading, Scenario } from "../core/types.ts";
import { Background } from "../worker/background.ts";
import type { Work } from "../worker/work.ts";
import { complain } from "./notice.ts";

export class Artist {
  readonly drawing = signal<Drawing | undefined>();
  readonly #module: WebAssembly.Module;
  readonly #busy = new Map<string, Background>();

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  draw(scenario: Scenario): void {
    this.drawing.value = undefined;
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

  stopComparing(): void {
    this.#busy.get("compare")?.end();
  }

  /** A new request ends the last one for the same job. A failed worker is restarted once. */
  async #ask<T>(job: string, request: (work: Remote<Work>) => Promise<T>, mayRestart = true): Promise<T> {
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
