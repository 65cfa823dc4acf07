// The solver's advice on the position on screen, and how much of it the player wants to see.
import { computed, effect, signal } from "@preact/signals";
import type { Advice, Slip, View } from "../core/types.ts";
import type { Lab } from "./lab.ts";
import type { Table } from "./solver.ts";

export class Coaching {
  readonly showValues = signal(false);
  readonly showZones = signal(false);
  readonly #lab: Lab;
  readonly #latest = signal<{ view: View; table: Table; advice: Advice; opened: number } | undefined>();

  /** Never about another position than the one on screen. */
  readonly advice = computed(() => {
    const latest = this.#latest.value;
    const isCurrent = latest?.view === this.#lab.view.value && latest?.table === this.#lab.solver.table.value;
    return isCurrent ? latest.advice : undefined;
  });

  /** These change little from move to move, so the last ones stand until the next arrive. */
  readonly slips = computed((): Slip[] => {
    const latest = this.#latest.value;
    return latest?.opened === this.#lab.opened.value && this.#lab.allows("hints") ? latest.advice.slips : [];
  });

  constructor(lab: Lab) {
    this.#lab = lab;
    effect(() => {
      if (!lab.allows("hints")) this.showValues.value = this.showZones.value = false;
    });
    effect(() => {
      const [view, table, opened] = [lab.view.value, lab.solver.table.value, lab.opened.value];
      if (!view || table.state !== "ready") return;
      void lab.solver.advise(lab.moves.peek(), lab.scenario.peek().seed ?? 0).then((advice) => {
        if (advice && view === lab.view.value) this.#latest.value = { view, table, advice, opened };
      });
    });
  }
}
