// Loads the experiments on demand, which keeps their code out of the first download.
import { effect, signal } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import { navigate } from "../../state/address-bar.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { oncePerSession } from "../../state/once-per-session.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import type { LoadedExperiments } from "./ExperimentScreen.tsx";

export const importExperiments = () => import("./ExperimentScreen.tsx");

export class LazyExperiments {
  readonly opened = signal<LoadedExperiments | undefined>();
  readonly problem = signal<string | undefined>();
  #isRequested = false;

  constructor(session: Session) {
    effect(() => {
      if (session.screen.value === "experiments" && !this.#isRequested) void this.#open(session);
    });
  }

  show(): void {
    navigate(this.opened.value?.runner.link ?? "#lab");
  }

  async #open(session: Session): Promise<void> {
    [this.#isRequested, this.problem.value] = [true, undefined];
    try {
      this.opened.value = await (await importExperiments()).loadExperiments(session);
    } catch (thrown) {
      [this.#isRequested, this.problem.value] = [false, text.experiments.notLoaded(messageOf(thrown))];
    }
  }
}

export const experimentsOf = oncePerSession(({ session }: AppState) => new LazyExperiments(session));
export const useExperiments = () => experimentsOf(useApp());
