// Plays out the strategy on screen, a turn at a time.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Lab } from "../../app/lab.ts";
import { clearNotice, complain } from "../../app/notice.ts";
import { reducedMotion } from "../../canvas/motion.ts";
import { messageOf } from "../../core/refusal.ts";
import { openVigil, type Vigil } from "../../core/rules.ts";
import type { Arrow, Scenario, VigilView } from "../../core/types.ts";
import type { Desk } from "./desk.ts";

const TURN_MS = 850;
/** An attack that is under way needs no decision, so it is shown faster. */
const RAID_MS = 450;

export class Watch {
  readonly view = signal<VigilView | undefined>();
  readonly arrows = signal<Arrow[]>([]);
  /** Why the strategy cannot be played out. */
  readonly problem = signal<string | undefined>();
  readonly isPaused = signal(reducedMotion.matches);
  /** Goes up to start again with other lots. */
  readonly restarts = signal(0);
  readonly #lab: Lab;
  readonly #desk: Desk;
  #vigil?: Vigil;

  /** Whether the person, as an intruder with a limited view, cannot see the patroller. */
  readonly isHidden = computed(
    () =>
      this.#lab.seat.value === "evader" &&
      !this.view.value?.raid &&
      this.view.value?.is_in_view[this.#desk.door.value] === false,
  );

  readonly #strategy = computed(() => {
    const { route, transitions } = this.#desk.answer.value ?? {};
    if (!route && !transitions) return undefined;
    const scenario = JSON.parse(this.#desk.problem.value) as Scenario;
    return JSON.stringify({
      ...scenario,
      game: { ...scenario.game, method: "evaluate", route, transitions },
    });
  });

  constructor(lab: Lab, desk: Desk) {
    [this.#lab, this.#desk] = [lab, desk];
  }

  /** Runs until the result is called. */
  follow(): () => void {
    const lab = this.#lab;
    const stops = [
      // Each role keeps its own record.
      effect(() =>
        this.#open(
          this.#strategy.value,
          4 * this.restarts.value + ["evader", "pursuer", "watch", "both"].indexOf(lab.seat.value),
        ),
      ),
      effect(() => {
        const view = this.view.value;
        if (!view || this.isPaused.value || lab.solver.verdict.value.state === "working") return;
        const timer = setTimeout(() => this.step(), view.raid ? RAID_MS : TURN_MS);
        return () => clearTimeout(timer);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Unless the person is the intruder, the computer strikes whenever its moment has come. */
  step(): void {
    this.#act((vigil) => {
      vigil.step();
      const { outcome, turn } = JSON.parse(vigil.view()) as VigilView;
      if (this.#lab.seat.value !== "evader" && (!outcome || turn > outcome.turn + 2)) vigil.strikeIfBest();
    });
  }

  strike(node: number): void {
    clearNotice();
    this.#act((vigil) => vigil.strike(node, this.#desk.game.value.access && this.#desk.door.value));
  }

  #open(strategy: string | undefined, salt: number): void {
    this.#vigil?.free();
    this.#vigil = undefined;
    batch(() => {
      this.problem.value = undefined;
      try {
        const scenario = strategy === undefined ? undefined : (JSON.parse(strategy) as Scenario);
        this.#vigil = scenario && openVigil({ ...scenario, seed: ((scenario.seed ?? 0) % 2 ** 52) + salt });
      } catch (thrown) {
        this.problem.value = messageOf(thrown);
      }
      this.arrows.value = this.#vigil ? (JSON.parse(this.#vigil.arrows()) as Arrow[]) : [];
      this.#show();
    });
  }

  #act(change: (vigil: Vigil) => void): void {
    try {
      if (this.#vigil) change(this.#vigil);
    } catch (thrown) {
      complain(messageOf(thrown));
    }
    this.#show();
  }

  #show(): void {
    this.view.value = this.#vigil && (JSON.parse(this.#vigil.view()) as VigilView);
  }
}
