// The verdict and the tables of the scenario on screen, worked out in a worker of their own.
import { batch, signal } from "@preact/signals";
import { messageOf, refusalIn } from "../core/refusal.ts";
import type { Advice, Answer, Scenario, Simulation } from "../core/types.ts";
import { Background } from "../worker/background.ts";
import type { Progress } from "../worker/work.ts";
import { complain } from "./notice.ts";

export type Verdict =
  | { state: "working" | "stopped"; best?: Answer }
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
  readonly #module: WebAssembly.Module;
  #worker?: Background;
  #scenario?: Scenario;
  #restarted = false;

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  solve(scenario: Scenario): void {
    this.#scenario = scenario;
    this.verdict.value = { state: "working" };
    this.resume();
  }

  /** Solves the same scenario again, after Stop or a failure. */
  resume(): void {
    this.#restarted = false;
    void this.#run();
  }

  stop(): void {
    this.#giveUp({ state: "stopped", best: this.verdict.value.best });
  }

  /** Nothing, if the worker fails first. */
  async advise(moves: string[], seed: number): Promise<Advice | undefined> {
    try {
      return await this.#worker?.ask((work) => work.advise(moves, seed));
    } catch (thrown) {
      this.#recover(thrown);
      return undefined;
    }
  }

  /** Rejects with a refusal if there is no strategy, or if the games would take too long. */
  simulate(games: number, seed: number): Promise<Simulation> | undefined {
    return this.#worker?.ask((work) => work.simulate(games, seed));
  }

  /** The best moves from here to the end, or nothing if the worker fails first. */
  async finish(moves: string[]): Promise<string[] | undefined> {
    try {
      return await this.#worker?.ask((work) => work.finish(moves));
    } catch (thrown) {
      this.#recover(thrown);
      return undefined;
    }
  }

  async #run(): Promise<void> {
    const scenario = this.#scenario;
    if (!scenario) return;
    // A new worker gives back the old one's memory, and can hold no stale answer.
    this.#worker?.end();
    batch(() => {
      const { state, best } = this.verdict.value;
      if (state !== "answered") this.verdict.value = { state: "working", best };
      this.table.value = { state: "working" };
      this.bounds.value = [];
    });
    this.#began = performance.now();
    try {
      const worker = (this.#worker = new Background(this.#module, {
        onProgress: (progress) => this.#show(progress),
        onCrash: (error) => this.#recover(error),
      }));
      this.#record({ state: "answered", best: await worker.ask<Answer>((work) => work.solve(scenario)) });
      await worker.ask((work) => work.prepare());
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
    } else if (state === "working") {
      this.#record({ state, best: progress.best });
    }
  }

  #record(verdict: Verdict & { best: Answer }): void {
    const [{ lower, upper }, seconds] = [verdict.best, (performance.now() - this.#began) / 1000];
    batch(() => {
      this.verdict.value = verdict;
      if (lower !== null) this.bounds.value = [...this.bounds.value, { seconds, lower, upper }];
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
      complain(`The solver failed and was restarted. ${message}`);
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
