// Turns what a person points at into one of the view's choices.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Choice, Step } from "../core/types.ts";
import type { Coaching } from "./coaching.ts";
import type { Computer } from "./computer.ts";
import type { Lab } from "./lab.ts";

export type StepChoice = Choice & { step: Step };

export class Hand {
  /** The piece that the person has picked up. */
  readonly held = signal<number | undefined>();
  /** The place that was last tried in vain. */
  readonly refused = signal<number | undefined>();
  readonly #wantsHint = signal(false);
  readonly #lab: Lab;
  readonly #coaching: Coaching;
  readonly #computer: Computer;

  readonly choices = computed(() => {
    const view = this.#lab.view.value;
    return !view || view.computer_to_move || this.#computer.called.value || this.#computer.replaying.value
      ? []
      : view.choices;
  });
  readonly steps = computed(() =>
    this.choices.value.filter((choice): choice is StepChoice => choice.step !== null),
  );
  /** The pieces that can move. */
  readonly ready = computed(() => [...new Set(this.steps.value.map(({ step }) => step.piece))]);

  readonly hint = computed(() => {
    const best = this.#wantsHint.value ? this.#coaching.advice.value?.best_turn[0] : undefined;
    return this.choices.value.find(({ text }) => text === best);
  });

  readonly isAwaitingHint = computed(() => this.#wantsHint.value && !this.#coaching.advice.value);

  /** The piece whose moves are shown. */
  readonly active = computed(() => this.held.value ?? this.hint.value?.step?.piece ?? this.ready.value[0]);
  readonly activeSteps = computed(() =>
    this.steps.value.filter(({ step }) => step.piece === this.active.value),
  );
  readonly stay = computed(() => this.activeSteps.value.find(({ step }) => step.from === step.to));
  readonly endTurn = computed(() => this.choices.value.find(({ step }) => step === null));

  constructor(lab: Lab, coaching: Coaching, computer: Computer) {
    [this.#lab, this.#coaching, this.#computer] = [lab, coaching, computer];
    effect(() => {
      if (lab.view.value !== undefined || this.held.peek() !== undefined) this.letGo();
    });
  }

  play(choice: Choice | undefined): void {
    if (choice) this.#lab.act((match) => match.play([choice.text]));
  }

  /**
   * A click or Enter on a place. A piece that can move is picked up first, so that nobody stays by
   * accident. Any other place takes the active piece, or else another that can get there.
   */
  point(place: number): void {
    const here = this.steps.value.filter(({ step }) => step.from === place && step.to === place);
    const heldHere = here.find(({ step }) => step.piece === this.held.value);
    const first = here.find(({ step }) => step.piece === this.active.value) ?? here[0];
    if (heldHere) this.play(heldHere);
    else if (first) this.hold(first.step.piece);
    else this.#go(place, [...this.activeSteps.value, ...this.steps.value]);
  }

  /** The end of a drag. */
  drop(piece: number, place: number): void {
    this.#go(
      place,
      this.steps.value.filter(({ step }) => step.piece === piece),
    );
  }

  hold(piece: number | undefined): void {
    batch(() => {
      this.letGo();
      this.held.value = piece;
    });
  }

  holdNext(): void {
    const ready = this.ready.value;
    this.hold(ready[(ready.indexOf(this.active.value ?? -1) + 1) % ready.length]);
  }

  askForHint(): void {
    if (!this.#lab.allows("hints")) return;
    batch(() => {
      this.letGo();
      this.#wantsHint.value = true;
    });
  }

  letGo(): void {
    batch(() => {
      this.held.value = undefined;
      this.refused.value = undefined;
      this.#wantsHint.value = false;
    });
  }

  #go(place: number, among: StepChoice[]): void {
    const choice = among.find(({ step }) => step.to === place);
    if (choice) this.play(choice);
    else if (among.length > 0) this.refused.value = place;
  }
}
