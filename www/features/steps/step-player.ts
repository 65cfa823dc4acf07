// The steps of an algorithm on the board on screen, and which of them is shown.
import { computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { StepMethod, Trace } from "../../core/types.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { oncePerSession } from "../../state/once-per-session.ts";
import type { Session } from "../../state/session.ts";

export class StepPlayer {
  readonly method = signal<StepMethod>("paper");
  readonly trace = signal<Trace | undefined>();
  readonly frames = computed(() => this.trace.value?.frames ?? []);
  readonly problem = signal<string | undefined>();
  readonly index = signal(0);
  readonly step = computed(() => this.frames.value[this.index.value]);
  /** The state of the information graph that is on the board in place of the step's own. */
  readonly chosenState = signal<number | undefined>();
  /** What the board shows. */
  readonly frame = computed(() => this.trace.value?.states[this.chosenState.value ?? -1] ?? this.step.value);

  constructor(session: Session) {
    const method = computed(() =>
      session.games[session.scenario.value.game.kind].canDismantle ? this.method.value : "paper",
    );
    effect(() => {
      if (session.mode.value !== "steps") return;
      const [chosen, pursuers, opened] = [method.value, session.pursuers.value, session.openCount.value];
      this.trace.value = this.problem.value = this.chosenState.value = undefined;
      this.index.value = 0;
      const awaitsTeam =
        !session.view.value && chosen === "paper" && pursuers === undefined && isSolving(session);
      if (awaitsTeam || opened < 0) return;
      untracked(() => session.jobs.steps(session.scenario.value, chosen, pursuers)).then(
        (trace) => (this.trace.value = trace),
        (thrown: unknown) => (this.problem.value = messageOf(thrown)),
      );
      return () => session.jobs.stop("steps");
    });
  }

  goTo(index: number): void {
    this.chosenState.value = undefined;
    this.index.value = Math.max(Math.min(index, this.frames.value.length - 1), 0);
  }
}

/** Only a game with advice leaves its number of pursuers to the solver. */
function isSolving(session: Session): boolean {
  return (
    session.games[session.scenario.peek().game.kind].hasAdvice &&
    session.solver.verdict.value.state === "working"
  );
}

export const stepPlayerOf = oncePerSession(({ session }: AppState) => new StepPlayer(session));
export const useStepPlayer = () => stepPlayerOf(useApp());
