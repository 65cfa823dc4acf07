// Stands in for the experiments, whose code is fetched when they are first shown.
import { effect, signal } from "@preact/signals";
import type { Lab } from "../app/lab.ts";
import { useParts } from "../app/parts.ts";
import { messageOf } from "../core/refusal.ts";
import { text } from "../text/index.ts";
import type { OpenBench } from "./BenchScreen.tsx";
import { isLabLink } from "./link.ts";

export class BenchDoor {
  readonly opened = signal<OpenBench | undefined>();
  readonly problem = signal<string | undefined>();
  #isAsked = false;

  constructor(lab: Lab) {
    const follow = () => isLabLink(location.hash) && (lab.isAway.value = true);
    follow();
    addEventListener("hashchange", follow);
    effect(() => {
      if (lab.isAway.value && !this.#isAsked) void this.#open(lab);
    });
  }

  show(): void {
    location.hash = this.opened.value?.bench.link ?? "#lab";
  }

  async #open(lab: Lab): Promise<void> {
    [this.#isAsked, this.problem.value] = [true, undefined];
    try {
      this.opened.value = await (await import("./BenchScreen.tsx")).openBench(lab);
    } catch (thrown) {
      [this.#isAsked, this.problem.value] = [false, text.experiments.notLoaded(messageOf(thrown))];
    }
  }
}

export function LabTab() {
  const { opened, problem } = useParts().benchDoor;
  if (opened.value) return <opened.value.Screen bench={opened.value.bench} />;
  return (
    <main class="loading">
      <p role="status">{problem.value ?? text.experiments.loading}</p>
    </main>
  );
}
