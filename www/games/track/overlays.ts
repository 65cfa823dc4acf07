// What the solver says of each cell: asked for when it is shown, and never about another map or other rules.
import { computed, effect, signal } from "@preact/signals";
import type { Lab } from "../../app/lab.ts";
import { messageOf } from "../../core/refusal.ts";
import { complain } from "../../app/notice.ts";
import type { Chart, Overlay as FigureOverlay, Scenario, Side } from "../../core/types.ts";
import type { Editor } from "./editor.ts";

export type Overlay = "sight" | "winner" | "time" | "speeds";

/** The pursuer's and the evader's, from the fastest evader to the slowest. */
export const SPEEDS = [
  [1, 1],
  [5, 4],
  [3, 2],
  [2, 1],
  [3, 1],
  [5, 1],
] as const;

export class Overlays {
  readonly #lab: Lab;
  readonly chosen = signal<Overlay>("winner");
  /** All but sight tell who wins. */
  readonly isOffered = computed(() => this.#lab.allows("hints") && this.#lab.allows("verdict"));
  readonly shown = computed(() => (this.isOffered.value ? this.chosen.value : "sight"));
  /** The player who stands still while the other is tried on each cell. */
  readonly fixed = signal<Side>("pursuer");
  /** The decision maps for the first so many of `SPEEDS`. */
  readonly regions = signal<string[][]>([]);
  readonly #latest = signal<{ chart?: Chart; tables: string; fixed: Side } | undefined>();
  readonly #editor: Editor;

  /** While a player moves, the last chart stands for the few milliseconds until the next. */
  readonly chart = computed(() => {
    const latest = this.#latest.value;
    const isCurrent = latest?.tables === this.#lab.keys.value.tables && latest.fixed === this.fixed.value;
    return isCurrent && this.#lab.solver.table.value.state !== "missing" ? latest.chart : undefined;
  });

  /** As text, so that it changes only when the question does. */
  readonly #speedQuestion = computed(() => {
    const [{ board, map }, side] = [this.#lab.scenario.value, this.fixed.value];
    const place = this.#lab.view.value?.pieces.find((piece) => piece.side === side)?.place ?? null;
    if (this.shown.value !== "speeds" || place === null || this.#lab.isDragging.value) return undefined;
    const { neighbors, min_range, max_range, blind_rounds, no_go } = this.#editor.game.value;
    const game = {
      kind: "track",
      neighbors,
      min_range,
      max_range,
      blind_rounds,
      no_go,
      [side]: this.#editor.cellOf(place),
    };
    return JSON.stringify({ board, map, game });
  });

  constructor(lab: Lab, editor: Editor) {
    [this.#lab, this.#editor] = [lab, editor];
  }

  /** What is on show, for a figure. */
  forFigure(): FigureOverlay {
    const [shown, chart] = [this.shown.value, this.chart.value];
    if (shown === "speeds")
      return { regions: this.regions.value.map((rows, index) => [SPEEDS[index]?.join(":") ?? "", rows]) };
    return chart && shown !== "sight"
      ? { chart: { ...chart, rounds: shown === "time" ? chart.rounds : null } }
      : {};
  }

  /** Keeps the overlays up to date until the result is called. */
  follow(): () => void {
    const lab = this.#lab;
    const stops = [
      effect(() => {
        const { pursuer, evader } = this.#editor.game.value;
        if (!pursuer !== !evader) this.fixed.value = pursuer ? "pursuer" : "evader";
      }),
      effect(() => {
        const [view, fixed, tables] = [lab.view.value, this.fixed.value, lab.keys.value.tables];
        const isWanted = this.shown.value === "winner" || this.shown.value === "time";
        if (!isWanted || lab.solver.table.value.state !== "ready") return;
        void lab.solver.chart(lab.moves.peek(), fixed).then((chart) => {
          if (view === lab.view.value || lab.isDragging.value) this.#latest.value = { chart, tables, fixed };
        });
      }),
      effect(() => {
        const question = this.#speedQuestion.value;
        this.regions.value = [];
        if (question)
          this.#solveSpeeds(JSON.parse(question) as Scenario).catch((thrown: unknown) =>
            complain(messageOf(thrown)),
          );
        return () => lab.artist.stop("aside");
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  async #solveSpeeds(scenario: Scenario): Promise<void> {
    for (const [pursuer_speed, evader_speed] of SPEEDS) {
      const answer = await this.#lab.artist.solveAside({
        ...scenario,
        game: { ...scenario.game, kind: "track", pursuer_speed, evader_speed },
      });
      if (answer.kind === "track" && answer.decision_map)
        this.regions.value = [...this.regions.peek(), answer.decision_map];
    }
  }
}
