// The experiment on screen: its plan, the workers that run its trials, and the results so far.
import { batch, effect, signal } from "@preact/signals";
import { listExperiments, Plan } from "../../../pkg/bindings.js";
import { maxWorkers } from "../../core/device-limits.ts";
import { messageOf } from "../../core/errors.ts";
import type { Setup, Summary } from "../../core/types.ts";
import { fullModule } from "../../core/wasm-modules.ts";
import { readAddress, writeAddress } from "../../state/address-bar.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import { startSolverWorker, type WorkerClient } from "../../worker/client.ts";
import { experimentLink, isExperimentLink, parseExperimentLink } from "./experiment-link.ts";

const REFRESH_MS = 200;

const openPlan = (setup: Setup) => new Plan(JSON.stringify(setup));

export class ExperimentRunner {
  readonly all = listExperiments();
  /** Only the settings that the user gave. The preset supplies the others. */
  readonly setup = signal<Setup>({ name: this.all[0]?.name ?? "" });
  readonly state = signal<"idle" | "working" | "stopped" | "done">("idle");
  readonly problem = signal<string | undefined>();
  readonly summary = signal<Summary | undefined>();
  plan: Plan = openPlan(this.setup.peek());
  readonly #session: Session;
  #done = new Set<number>();
  #workers: WorkerClient[] = [];
  #refresher?: number;

  constructor(session: Session) {
    this.#session = session;
    this.#followAddress();
    addEventListener("hashchange", () => this.#followAddress());
    effect(() => {
      if (session.screen.value !== "experiments") this.stop();
    });
  }

  get link(): string {
    return experimentLink(this.setup.value);
  }

  /** Switches to another setup and discards the results. A rejected setup changes nothing. */
  change(setup: Setup): void {
    try {
      const plan = openPlan(setup);
      this.stop();
      this.plan.free();
      [this.plan, this.#done] = [plan, new Set()];
      batch(() => {
        [this.setup.value, this.state.value, this.problem.value] = [setup, "idle", undefined];
        this.#refresh();
      });
      writeAddress({ fragment: experimentLink(setup), state: null });
    } catch (thrown) {
      this.problem.value = messageOf(thrown);
    }
  }

  /** Runs the trials that are not yet done. */
  run(): void {
    const [setup, left] = [this.setup.value, Array.from({ length: this.plan.trials() }, (_, trial) => trial)];
    const queue = left.filter((trial) => !this.#done.has(trial)).reverse();
    const count = this.summary.value?.about.is_timed ? 1 : maxWorkers;
    const work = async (worker: WorkerClient) => {
      for (let trial = queue.pop(); trial !== undefined; trial = queue.pop()) {
        this.plan.add(await worker.request((remote) => remote.trial(setup, trial)));
        this.#done.add(trial);
      }
    };
    [this.state.value, this.problem.value] = ["working", undefined];
    this.#workers = Array.from({ length: count }, () => startSolverWorker(fullModule()));
    this.#refresher = window.setInterval(() => this.#refresh(), REFRESH_MS);
    Promise.all(this.#workers.map(work)).then(
      () => this.stop("done"),
      (thrown: unknown) => {
        this.stop();
        this.problem.value = messageOf(thrown);
      },
    );
  }

  stop(state: "stopped" | "done" = "stopped"): void {
    if (this.state.peek() !== "working") return;
    clearInterval(this.#refresher);
    for (const worker of this.#workers) worker.terminate();
    this.#refresh();
    this.state.value = state;
  }

  /** Opens a row's first trial for play. That trial has the same index as the row. */
  openInstance(row: number): void {
    try {
      const scenario = this.plan.instance(row);
      this.#session.open({ ...scenario, budget: undefined });
      this.#session.setMode("play");
    } catch (thrown) {
      this.problem.value = text.experiments.unplayable(messageOf(thrown));
    }
  }

  #refresh(): void {
    const shown = this.summary.peek()?.rows.reduce((sum, { trials }) => sum + trials, 0);
    if (this.state.peek() !== "working" || shown !== this.#done.size)
      this.summary.value = this.plan.summary();
  }

  /** Coming back to the same experiment keeps its results. */
  #followAddress(): void {
    const { fragment } = readAddress();
    if (!isExperimentLink(fragment)) return;
    if (!this.summary.peek()) this.#refresh();
    if (fragment !== experimentLink(this.setup.peek()))
      this.change(parseExperimentLink(fragment, this.setup.peek().name));
  }
}
