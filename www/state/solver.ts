// The verdict and the tables of the scenario on screen, worked out in a worker of their own.
import { batch, effect, signal, untracked } from "@preact/signals";
import type { Remote } from "comlink";
import { messageOf, refusalIn } from "../core/errors.ts";
import type { Advice, Answer, Chart, Scenario, Side, Simulation, TableKind } from "../core/types.ts";
import { availableModule, fullModule, hasFullModule, prefetchFullModule } from "../core/wasm-modules.ts";
import { text } from "../text/index.ts";
import { startSolverWorker, type WorkerClient } from "../worker/client.ts";
import type { Progress, SolverApi } from "../worker/solver-worker.ts";
import { type GameDefinitions, involvesChance } from "./game-definition.ts";
import { showError } from "./notice.ts";

export type VerdictState =
  | {
      state: "working" | "stopped";
      best?: Answer;
      /** The previous answer, shown briefly while the new one is computed. */ previous?: Answer;
    }
  | { state: "answered"; best: Answer }
  | { state: "refused" | "failed"; best?: Answer; message: string };

export type TableState =
  { state: "working"; rounds?: number } | { state: "ready" } | { state: "missing"; why?: string };

/** The proven bounds at one moment of a solve. */
export interface Bounds {
  seconds: number;
  lower: number;
  upper: number | null;
}

export class Solver {
  readonly bounds = signal<Bounds[]>([]);
  #startTime = 0;
  readonly verdict = signal<VerdictState>({ state: "working" });
  readonly table = signal<TableState>({ state: "working" });
  readonly #games: GameDefinitions;
  #isOnStarter = false;
  #worker?: WorkerClient;
  #scenario?: Scenario;
  #restarted = false;
  /** The scenario that the worker is busy with. */
  #inProgress?: Scenario;

  constructor(games: GameDefinitions) {
    this.#games = games;
    // Restart the solve when the full module arrives: it is so much faster that the lost work is soon made up.
    effect(() => {
      if (hasFullModule.value && this.#isOnStarter && this.table.peek().state === "working")
        untracked(() => void this.#run());
    });
  }

  solve(scenario: Scenario): void {
    this.#scenario = scenario;
    this.verdict.value = { state: "working" };
    this.resume();
  }

  /** Solves a scenario that can reuse the worker's current tables, such as the same map with other starting cells. */
  solveWithSameTables(scenario: Scenario): void {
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
    if (!this.#inProgress) void this.#solveLatest(worker);
  }

  /** Solves the same scenario again, after Stop or a failure. */
  resume(): void {
    this.#restarted = false;
    void this.#run();
  }

  /** Shows an error in place of a verdict, for a scenario that is known to be invalid. */
  refuse(message: string): void {
    [this.verdict.value, this.bounds.value] = [{ state: "working" }, []];
    this.#abort({ state: "refused", message });
  }

  stop(): void {
    this.#abort({ state: "stopped", best: this.verdict.value.best });
  }

  advise(moves: string[], seed: number): Promise<Advice | undefined> {
    return this.query((api) => api.advise(moves, seed));
  }

  chart(moves: string[], fixed: Side): Promise<Chart | undefined> {
    return this.query((api) => api.chart(moves, fixed));
  }

  /** Rejects with a refusal if there is no strategy, or if the games would take too long. */
  simulate(games: number, seed: number): Promise<Simulation> | undefined {
    return this.#worker?.request((api) => api.simulate(games, seed));
  }

  /** Rejects with a refusal if there is no such table. */
  async exportTable(scenario: Scenario, kind: TableKind, format: "csv" | "json"): Promise<string> {
    if (this.#isOnStarter) {
      // Only the full module writes tables.
      await fullModule();
      await this.#run();
    }
    return (await this.#worker?.request((api) => api.exportTable(scenario, kind, format))) ?? "";
  }

  /** The best moves from here to the end. */
  finish(moves: string[]): Promise<string[] | undefined> {
    return this.query((api) => api.finish(moves));
  }

  /** Like `query`, for what only the full module does. Resolves to undefined too if the scenario changes meanwhile. */
  async queryFullModule<T>(request: (api: Remote<SolverApi>) => Promise<T>): Promise<T | undefined> {
    const scenario = this.#scenario;
    if (this.#isOnStarter && !(await prefetchFullModule())) return undefined;
    if (scenario !== this.#scenario || this.table.peek().state === "missing") return undefined;
    if (this.#isOnStarter) void this.#run();
    return this.query(request);
  }

  /** Sends a request to the worker. Resolves to undefined if the worker fails. */
  async query<T>(request: (api: Remote<SolverApi>) => Promise<T>): Promise<T | undefined> {
    try {
      return await this.#worker?.request(request);
    } catch (thrown) {
      this.#recover(thrown);
      return undefined;
    }
  }

  async #run(): Promise<void> {
    // A new worker gives back the old one's memory, and can hold no stale answer.
    this.#worker?.terminate();
    batch(() => {
      const { state, best } = this.verdict.value;
      if (state !== "answered") this.verdict.value = { state: "working", best };
      this.table.value = { state: "working" };
      this.bounds.value = [];
    });
    this.#startTime = performance.now();
    const game = this.#scenario?.game;
    const needsFullModule = game && (game.algorithm === "paper" || involvesChance(this.#games, game));
    this.#isOnStarter = !needsFullModule && !hasFullModule.peek();
    try {
      const worker = (this.#worker = startSolverWorker(needsFullModule ? fullModule() : availableModule(), {
        onProgress: (progress) => this.#show(progress),
        onCrash: (error) => this.#recover(error),
      }));
      await this.#solveLatest(worker);
    } catch (thrown) {
      this.#recover(thrown);
    }
  }

  /** Repeats until the worker has answered the latest scenario, skipping any that were superseded meanwhile. */
  async #solveLatest(worker: WorkerClient): Promise<void> {
    try {
      do {
        const scenario = (this.#inProgress = this.#scenario);
        const best = scenario && (await worker.request<Answer>((api) => api.solve(scenario)));
        if (best && scenario === this.#scenario) this.#record({ state: "answered", best });
        if (scenario && this.#games[scenario.game.kind].hasAdvice)
          await worker.request((api) => api.prepare());
      } while (this.#inProgress !== this.#scenario);
      this.#inProgress = undefined;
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
    } else if (state === "working" && this.#inProgress === this.#scenario) {
      this.#record({ state, best: progress.best });
    }
  }

  #record(verdict: VerdictState & { best: Answer }): void {
    const [{ lower, upper }, seconds] = [verdict.best, (performance.now() - this.#startTime) / 1000];
    batch(() => {
      this.verdict.value = verdict;
      if (typeof lower === "number")
        this.bounds.value = [...this.bounds.value, { seconds, lower, upper: upper ?? null }];
    });
  }

  #recover(thrown: unknown): void {
    const [message, best] = [messageOf(thrown), this.verdict.value.best];
    if (refusalIn(thrown)) {
      this.#abort({ state: "refused", best, message }, message);
    } else if (this.#restarted) {
      this.#abort({ state: "failed", best, message });
    } else {
      this.#restarted = true;
      showError(text.page.solverRestarted(message));
      void this.#run();
    }
  }

  #abort(unanswered: VerdictState, why?: string): void {
    this.#worker?.terminate();
    batch(() => {
      const isAnswered = this.verdict.value.state === "answered";
      if (!isAnswered) this.verdict.value = unanswered;
      this.table.value = { state: "missing", why: isAnswered ? why : undefined };
    });
  }
}
