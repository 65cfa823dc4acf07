// Changes to a tracking game: its walls, its no-go areas and its starts.
import { computed, signal } from "@preact/signals";
import type { Lab } from "../../app/lab.ts";
import type { GameOf, Point, Side } from "../../core/types.ts";
import { type Cover, maskOf, rectanglesOf } from "../../editor/shapes.ts";
import { type Layer, rowsOf, Strokes, wallsOf } from "../../editor/strokes.ts";

export class Editor {
  readonly layer = signal<"walls" | "no_go">("walls");
  readonly strokes: Strokes;
  readonly #lab: Lab;

  readonly game = computed((): GameOf<"track"> => {
    const { game } = this.#lab.scenario.value;
    return game.kind === "track" ? game : { kind: "track" };
  });
  readonly rows = computed(() => this.#lab.artist.drawing.value?.map ?? []);
  readonly width = computed(() => this.rows.value[0]?.length ?? 1);
  readonly size = computed((): Point => [this.width.value, Math.max(this.rows.value.length, 1)]);

  readonly #layers = computed((): Record<"walls" | "no_go", Layer> => {
    const [game, size, lab] = [this.game.value, this.size.value, this.#lab];
    const [width, mask] = [size[0], maskOf(game.no_go ?? [], ...size)];
    const paintWalls = (walls: Cover) => {
      const map = rowsOf(walls, ...size);
      if (String(map) !== String(this.rows.value))
        lab.restart(() => ({ ...lab.scenario.value, board: undefined, map }), { as: "edit" });
    };
    const close = (covers: Cover) =>
      void lab.restart(
        () => ({ ...lab.scenario.value, game: { ...game, no_go: rectanglesOf(covers, ...size) } }),
        { as: "edit" },
      );
    return {
      walls: {
        width,
        covers: wallsOf(this.rows.value),
        spared: [game.pursuer, game.evader],
        commit: paintWalls,
      },
      no_go: { width, covers: (x, y) => mask[y * width + x] === 1, spared: [game.pursuer], commit: close },
    };
  });

  /** Both layers, with the stroke under way. */
  readonly painted = computed((): Record<"walls" | "no_go", Cover> => {
    const { walls, no_go } = this.#layers.value;
    return { walls: walls.covers, no_go: no_go.covers, [this.layer.value]: this.strokes.covers.value };
  });

  constructor(lab: Lab) {
    this.#lab = lab;
    this.strokes = new Strokes(computed(() => this.#layers.value[this.layer.value]));
    for (const change of [lab.artist.drawing, lab.isEditing, this.layer])
      change.subscribe(() => this.strokes.cancel());
  }

  cellOf(place: number): Point {
    return [place % this.width.value, Math.floor(place / this.width.value)];
  }

  /** Starts a new game with one player on this cell, if it may stand there. Once play is under way, the other stays where it has got to. */
  relocate(side: Side, cell: Point, gesture?: object): void {
    const [{ view }, game] = [this.#lab, { ...this.game.value }];
    for (const piece of view.value?.pieces ?? []) {
      if (piece.place !== null && (!game[piece.side] || (view.value?.round ?? 0) > 1))
        game[piece.side] = this.cellOf(piece.place);
    }
    const isNew = String(game[side]) !== String(cell) || this.#lab.moves.value.length > 0;
    const scenario = { ...this.#lab.scenario.value, game: { ...game, [side]: cell } };
    if (isNew && this.#lab.allows("rules")) this.#lab.restart(() => scenario, { quietly: true, gesture });
  }
}
