// Plays the computer's turns, and calls a game that would otherwise never end.
import { computed, effect, signal } from "@preact/signals";
import { text } from "../text/index.ts";
import type { Coaching } from "./coaching.ts";
import type { Lab } from "./lab.ts";
import { inform } from "./notice.ts";

/** Long enough to see the last move before the next. */
const REPLY_MS = 400;
const WATCH_MS = 750;

export class Computer {
  readonly paused = signal(false);
  /** Whether the moves that lie ahead are being shown one turn at a time. */
  readonly replaying = signal(false);
  readonly #lab: Lab;
  readonly #coaching: Coaching;
  /** The game in which the player chose to play on although it was called. */
  readonly #playingOn = signal(-1);

  /** Whether play has shown that the evader gets away. */
  readonly called = computed(() => {
    const view = this.#lab.view.value;
    if (
      view?.turn !== "pursuer" ||
      view.cursor < view.length ||
      this.#playingOn.value === this.#lab.opened.value
    )
      return false;
    const byChance = this.#lab.opponent.value === "random" && this.#lab.seat.value !== "both";
    return (view.repeated && !byChance) || (this.#coaching.advice.value?.escaped ?? false);
  });

  /** Whether it is the computer's turn but it holds back: paused, or looking at an earlier position. */
  readonly holding = computed(() => {
    const view = this.#lab.view.value;
    const isPaused = this.paused.value && this.#lab.seat.value === "watch";
    return view !== undefined && view.computer_to_move && (isPaused || view.cursor < view.length);
  });

  constructor(lab: Lab, coaching: Coaching) {
    [this.#lab, this.#coaching] = [lab, coaching];
    effect(() => {
      const isDue = lab.view.value?.computer_to_move && lab.artist.drawing.value && this.#isReady.value;
      if (
        !isDue ||
        lab.isDragging.value ||
        lab.mode.value !== "play" ||
        lab.isAway.value ||
        this.holding.value ||
        this.called.value
      )
        return;
      const timer = setTimeout(() => this.move(), lab.seat.value === "watch" ? WATCH_MS : REPLY_MS);
      return () => clearTimeout(timer);
    });
    effect(() => {
      this.paused.value = false;
      this.replaying.value = lab.opened.value >= 0 && (lab.scenario.peek().brief?.replay ?? false);
    });
    effect(() => {
      const view = lab.view.value;
      if (!view || !this.replaying.value) return;
      const next = view.turns.find(({ end }) => end > view.cursor)?.end;
      const show = () =>
        next === undefined ? (this.replaying.value = false) : lab.act((match) => match.jump(next));
      const timer = setTimeout(show, next === undefined ? 0 : WATCH_MS);
      return () => clearTimeout(timer);
    });
  }

  /** The perfect opponent waits for its table. If there will be none, it plays greedily. */
  readonly #isReady = computed(() => !this.#needsAdvice() || this.#coaching.advice.value !== undefined);

  #needsAdvice(): boolean {
    const { view, opponent, solver } = this.#lab;
    return opponent.value === "perfect" && !view.value?.by_lot && solver.table.value.state !== "missing";
  }

  move(): void {
    const best = this.#needsAdvice() ? this.#coaching.advice.value?.best_turn : undefined;
    if (this.#isReady.value) this.#lab.act((match) => match.play(best ?? match.unaidedTurn()));
  }

  /** Goes on from the position on screen, in place of any moves that followed it. */
  resume(): void {
    this.paused.value = false;
    this.#lab.act((match) => match.play([]));
  }

  /** Puts the best moves from this position, or from the start, ahead of the cursor, and shows them. */
  async finish(fromStart: boolean): Promise<void> {
    const lab = this.#lab;
    const [view, played] = [lab.view.value, fromStart ? [] : lab.moves.value];
    const rest = await lab.solver.finish(played);
    if (!rest || view !== lab.view.value) return;
    if (rest.length === 0) {
      inform(text.page.noWayToFinish);
      return;
    }
    lab.act((match) => {
      match.jump(played.length);
      match.play(rest);
      match.jump(played.length);
    });
    this.replaying.value = true;
  }

  playOn(): void {
    this.#playingOn.value = this.#lab.opened.value;
  }
}
