// The verdict and the tables of the scenario on screen, worked out in a worker of their own.
import { batch, effect, signal, untracked } from "@preact/signals";
import type { Remote } from "comlink";
import { coreAtHand, fullCore, hasFullCore } from "../core/modules.ts";
import { messageOf, refusalIn } from "../core/refusal.ts";
import type { Advice, Answer, Chart, Scenario, Side, Simulation, TableKind } from "../core/types.ts";
import { PANELS } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { type Background, gameWorker } from "../worker/background.ts";
import type { Progress, Work } from "../worker/work.ts";
import { complain } from "./notice.ts";

export type Verdict =
  | {
      state: "working" | "stopped";
      best?: Answer;
      /** What to show meanwhile, for a moment. */ previous?: Answer;
    }
  | { state: "answered"; best: Answer }
  | { state: "refused" | "failed"; best?: Answer; message: string };

export type Table =
  { state: "working"; rounds?: number } | { state: "ready" } | { state: "missing"; why?: string };

/** What was proven so many seconds into a solve. */
export interface Bounds {
  seconds: number;
  lower: number;
  upper: number | null;
}

export class Solver {
  readonly bounds = signal<Bounds[]>([]);
  #began = 0;
  readonly verdict = signal<Verdict>({ state: "working" });
  readonly table = signal<Table>({ state: "working" });
  #isOnStarter = false;
  #worker?: Background;
  #scenario?: Scenario;
  #restarted = false;
  /** The scenario that the worker is busy with. */
  #asked?: Scenario;

  constructor() {
    // The full module is so much faster that it soon makes up for a new start.
    effect(() => {
      if (hasFullCore.value && this.#isOnStarter && this.table.peek().state === "working")
        untracked(() => void this.#run());
    });
  }

  solve(scenario: Scenario): void {
    this.#scenario = scenario;
    this.verdict.value = { state: "working" };
    this.resume();
  }

  /** For a scenario that the worker's tables answer too. */
  askAgain(scenario: Scenario): void {
    const [worker, verdict] = [this.#worker, this.verdict.value];
    if (!worker || this.table.value.state === "missing") {
      this.solve(scenario);
      return;
    }
    this.#scenario = scenario;
    batch(() => {
      this.verdict.value = {
        state: "working",
        previous: "previous" in verdict ? verdict.previous : verdict.best,
      };
      this.table.value = { state: "working" };
      this.bounds.value = [];
    });
    if (!this.#asked) void this.#catchUp(worker);
  }

  /** Solves the same scenario again, after Stop or a failure. */
  resume(): void {
    this.#restarted = false;
    void this.#run();
  }

  /** For a scenario that is known to be unfit. */
  refuse(message: string): void {
    [this.verdict.value, this.bounds.value] = [{ state: "working" }, []];
    this.#giveUp({ state: "refused", message });
  }

  stop(): void {
    this.#giveUp({ state: "stopped", best: this.verdict.value.best });
  }

  advise(moves: string[], seed: number): Promise<Advice | undefined> {
    return this.consult((work) => work.advise(moves, seed));
  }

  chart(moves: string[], fixed: Side): Promise<Chart | undefined> {
    return this.consult((work) => work.chart(moves, fixed));
  }

  /** Rejects with a refusal if there is no strategy, or if the games would take too long. */
  simulate(games: number, seed: number): Promise<Simulation> | undefined {
    return this.#worker?.ask((work) => work.simulate(games, seed));
  }

  /** Rejects with a refusal if there is no such table. */
  async list(scenario: Scenario, kind: TableKind, format: "csv" | "json"): Promise<string> {
    return (await this.#worker?.ask((work) => work.list(scenario, kind, format))) ?? "";
  }

  /** The best moves from here to the end. */
  finish(moves: string[]): Promise<string[] | undefined> {
    return this.consult((work) => work.finish(moves));
  }

  /** Nothing, if the worker fails first. */
  async consult<T>(request: (work: Remote<Work>) => Promise<T>): Promise<T | undefined> {
    try {
      return await this.#worker?.ask(request);
    } catch (thrown) {
      this.#recover(thrown);
      return undefined;
    }
  }

  async #run(): Promise<void> {
    // A new worker gives back the old one's memory, and can hold no stale answer.
    this.#worker?.end();
    batch(() => {
      const { state, best } = this.verdict.value;
      if (state !== "answered") this.verdict.value = { state: "working", best };
      this.table.value = { state: "working" };
      this.bounds.value = [];
    });
    this.#began = performance.now();
    const game = this.#scenario?.game;
    const needsFullCore = game && PANELS[game.kind]?.hasChance(game);
    this.#isOnStarter = !needsFullCore && !hasFullCore.peek();
    try {
      const worker = (this.#worker = gameWorker(needsFullCore ? fullCore() : coreAtHand(), {
        onProgress: (progress) => this.#show(progress),
        onCrash: (error) => this.#recover(error),
      }));
      await this.#catchUp(worker);
    } catch (thrown) {
      this.#recover(thrown);
    }
  }

  /** Asks until the worker has answered the latest scenario, passing over any that came in between. */
  async #catchUp(worker: Background): Promise<void> {
    try {
      do {
        const scenario = (this.#asked = this.#scenario);
        const best = scenario && (await worker.ask<Answer>((work) => work.solve(scenario)));
        if (best && scenario === this.#scenario) this.#record({ state: "answered", best });
        if (scenario && PANELS[scenario.game.kind]) await worker.ask((work) => work.prepare());
      } while (this.#asked !== this.#scenario);
      this.#asked = undefined;
      this.table.value = { state: "ready" };
    } catch (thrown) {
      this.#recover(thrown);
    }
  }

  #show(progress: Progress): void {
    const { state } = this.verdict.value;
    if ("tableRounds" in progress) {
      if (this.table.value.state === "working")
        this.table.value = { state: "working", rounds: progress.tableRounds };
    } else if (state === "working" && this.#asked === this.#scenario) {
      this.#record({ state, best: progress.best });
    }
  }

  #record(verdict: Verdict & { best: Answer }): void {
    const [{ lower, upper }, seconds] = [verdict.best, (performance.now() - this.#began) / 1000];
    batch(() => {
      this.verdict.value = verdict;
      if (typeof lower === "number")
        this.bounds.value = [...this.bounds.value, { seconds, lower, upper: upper ?? null }];
    });
  }

  #recover(thrown: unknown): void {
    const [message, best] = [messageOf(thrown), this.verdict.value.best];
    if (refusalIn(thrown)) {
      this.#giveUp({ state: "refused", best, message }, message);
    } else if (this.#restarted) {
      this.#giveUp({ state: "failed", best, message });
    } else {
      this.#restarted = true;
      complain(text.page.solverRestarted(message));
      void this.#run();
    }
  }

  #giveUp(unanswered: Verdict, why?: string): void {
    this.#worker?.end();
    batch(() => {
      const isAnswered = this.verdict.value.state === "answered";
      if (!isAnswered) this.verdict.value = unanswered;
      this.table.value = { state: "missing", why: isAnswered ? why : undefined };
    });
  }
}
