// The steps of an algorithm on the board on screen, and which of them is shown.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Lab } from "../app/lab.ts";
import { messageOf } from "../core/refusal.ts";
import type { Frame, StepMethod } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";

export class Stepper {
  readonly method = signal<StepMethod>("paper");
  readonly frames = signal<Frame[]>([]);
  readonly problem = signal<string | undefined>();
  readonly index = signal(0);
  readonly frame = computed(() => this.frames.value[this.index.value]);

  constructor(lab: Lab) {
    const method = computed(() =>
      GAMES[lab.scenario.value.game.kind].hasCorners ? this.method.value : "paper",
    );
    effect(() => {
      if (lab.mode.value !== "steps") return;
      const [chosen, pursuers, opened] = [method.value, lab.pursuers.value, lab.opened.value];
      [this.frames.value, this.problem.value, this.index.value] = [[], undefined, 0];
      const awaitsTeam = !lab.view.value && chosen === "paper" && pursuers === undefined && isSolving(lab);
      if (awaitsTeam || opened < 0) return;
      untracked(() => lab.artist.steps(lab.scenario.value, chosen, pursuers)).then(
        (frames) => (this.frames.value = frames),
        (thrown: unknown) => (this.problem.value = messageOf(thrown)),
      );
      return () => lab.artist.stop("steps");
    });
  }

  goTo(index: number): void {
    this.index.value = Math.max(Math.min(index, this.frames.value.length - 1), 0);
  }
}

/** Only a match has a number of pursuers to wait for. */
function isSolving(lab: Lab): boolean {
  return !GAMES[lab.scenario.peek().game.kind].Stage && lab.solver.verdict.value.state === "working";
}
