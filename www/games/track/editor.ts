// Changes to the map and to the starts: strokes of paint, dragged players, and their undoing.
import { computed, signal } from "@preact/signals";
import type { Lab } from "../../app/lab.ts";
import { drawingOf } from "../../core/rules.ts";
import type { GameOf, Point, Scenario, Side } from "../../core/types.ts";
import { type Cover, coverOf, maskOf, rectanglesOf, type Shape } from "./shapes.ts";

export type Tool = "play" | "walls" | "no_go";

const MOST_UNDOS = 100;

/** A stroke under way. */
interface Draft {
  points: Point[];
  erases: boolean;
}

export class Editor {
  readonly tool = signal<Tool>("play");
  readonly shape = signal<Shape>("brush");
  readonly draft = signal<Draft | undefined>();
  /** The scenario before each edit. */
  readonly earlier = signal<Scenario[]>([]);
  readonly #lab: Lab;

  readonly game = computed((): GameOf<"track"> => {
    const { game } = this.#lab.scenario.value;
    return game.kind === "track" ? game : { kind: "track" };
  });
  readonly rows = computed(() => this.#lab.artist.drawing.value?.map ?? []);
  readonly width = computed(() => this.rows.value[0]?.length ?? 1);
  readonly noGo = computed(() =>
    maskOf(this.game.value.no_go ?? [], this.width.value, this.rows.value.length),
  );

  /** The walls and the no-go areas, with the stroke under way. It leaves out the cells where the players start. */
  readonly painted = computed((): Record<"walls" | "no_go", Cover> => {
    const [rows, width, noGo, draft, tool] = [
      this.rows.value,
      this.width.value,
      this.noGo.value,
      this.draft.value,
      this.tool.value,
    ];
    const layers = {
      walls: (x: number, y: number) => rows[y]?.[x] === "#",
      no_go: (x: number, y: number) => noGo[y * width + x] === 1,
    };
    if (!draft || tool === "play") return layers;
    const { pursuer, evader } = this.game.value;
    const spared = tool === "walls" ? [pursuer, evader] : [pursuer];
    const [stroke, before] = [coverOf(this.shape.value, draft.points, width / 50), layers[tool]];
    const isSpared: Cover = (x, y) => spared.some((start) => start?.[0] === x && start[1] === y);
    return {
      ...layers,
      [tool]: (x: number, y: number) => (stroke(x, y) && !isSpared(x, y) ? !draft.erases : before(x, y)),
    };
  });

  constructor(lab: Lab) {
    this.#lab = lab;
    lab.artist.drawing.subscribe(() => (this.draft.value = undefined));
  }

  cellOf(place: number): Point {
    return [place % this.width.value, Math.floor(place / this.width.value)];
  }

  /** Starts a stroke, or takes it on to this cell. */
  extend(cell: Point): void {
    const [draft, tool] = [this.draft.value, this.tool.value];
    if (tool === "play" || String(draft?.points.at(-1)) === String(cell)) return;
    this.draft.value = draft
      ? { ...draft, points: [...draft.points, cell] }
      : { points: [cell], erases: this.painted.value[tool](...cell) };
  }

  finish(): void {
    if (!this.draft.value) return;
    const [{ walls, no_go }, rows, width] = [this.painted.value, this.rows.value, this.width.value];
    this.draft.value = undefined;
    const scenario = this.#lab.scenario.value;
    if (this.tool.value === "walls") {
      const map = rows.map((row, y) => Array.from(row, (_, x) => (walls(x, y) ? "#" : ".")).join(""));
      if (map.some((row, y) => row !== rows[y])) this.change(() => ({ ...scenario, board: undefined, map }));
    } else {
      this.change(() => ({
        ...scenario,
        game: { ...this.game.value, no_go: rectanglesOf(no_go, width, rows.length) },
      }));
    }
  }

  /** Starts a new game in a changed scenario, and remembers the old one. */
  change(changed: () => Scenario): void {
    const before = this.#lab.scenario.value;
    if (this.#lab.restart(changed)) this.remember(before);
  }

  remember(scenario: Scenario): void {
    this.earlier.value = [...this.earlier.value.slice(1 - MOST_UNDOS), scenario];
  }

  undo(): void {
    const last = this.earlier.value.at(-1);
    this.earlier.value = this.earlier.value.slice(0, -1);
    if (last?.game.kind !== "track") return;
    // Settings made since stay, apart from ranges that a change of resolution has scaled.
    const [{ board, map }, { pursuer, evader, no_go, min_range, max_range }] = [last, last.game];
    const isRescaled = drawingOf(last).map?.[0]?.length !== this.width.value;
    const game = { ...this.game.value, pursuer, evader, no_go, ...(isRescaled && { min_range, max_range }) };
    this.#lab.restart(() => ({ ...this.#lab.scenario.value, board, map, game }));
  }

  /** Starts a new game with one player on this cell, if it may stand there. Once play is under way, the other stays where it has got to. */
  relocate(side: Side, cell: Point): void {
    const [{ view }, game] = [this.#lab, { ...this.game.value }];
    for (const piece of view.value?.pieces ?? []) {
      if (piece.place !== null && (!game[piece.side] || (view.value?.round ?? 0) > 1))
        game[piece.side] = this.cellOf(piece.place);
    }
    const isNew = String(game[side]) !== String(cell) || this.#lab.moves.value.length > 0;
    const scenario = { ...this.#lab.scenario.value, game: { ...game, [side]: cell } };
    if (isNew) this.#lab.restart(() => scenario, { quietly: true });
  }
}
