// Ties a canvas to the map of a graph game, while its walls are painted.
import { computed, effect, type ReadonlySignal, type Signal } from "@preact/signals";
import type { Parts } from "../app/parts.ts";
import { freshBrush, paintTag } from "../canvas/brush.ts";
import { toScreen } from "../canvas/camera.ts";
import { repaintOn, stopWith } from "../canvas/frames.ts";
import { cellAt, groundOf, onMap, paintGrid, paintGround, paintPen } from "../canvas/ground.ts";
import { arrowKeys, listenToKeys, zoomKeys } from "../canvas/keyboard.ts";
import { listenToPointer } from "../canvas/pointer.ts";
import { watchScreen } from "../canvas/screen.ts";
import type { Point } from "../core/types.ts";
import type { Strokes } from "./strokes.ts";

export interface MapDesk {
  rows: ReadonlySignal<string[]>;
  strokes: Strokes;
  cursor: Signal<Point | undefined>;
}

const sizeOf = (rows: string[]): Point => [rows[0]?.length ?? 1, Math.max(rows.length, 1)];

function listen(
  canvas: HTMLCanvasElement,
  { camera }: Parts,
  { rows, strokes, cursor }: MapDesk,
  signal: AbortSignal,
): void {
  const cellOf = (point: Point) => cellAt(camera.lens.value, point, sizeOf(rows.value));
  let pressed: Point = [0, 0];
  listenToPointer(
    canvas,
    {
      camera,
      pieceAt: (point) => {
        [pressed, cursor.value] = [cellOf(point), undefined];
        return strokes.isDragged ? 0 : undefined;
      },
      tap: (point) => strokes.tap(cellOf(point), point, camera.lens.value),
      drag: (_, point) => strokes.drag(pressed, cellOf(point)),
      drop: (_, point) => (point ? strokes.finish() : strokes.cancel()),
    },
    signal,
  );
  const enter = () => strokes.enter((cursor.value ??= [0, 0]));
  listenToKeys(canvas, signal, {
    ...zoomKeys(camera),
    ...arrowKeys(([right, down]) => {
      const [x, y] = cursor.value ?? [0, 0];
      const cell = (cursor.value = onMap([x + right, y + down], sizeOf(rows.value)));
      strokes.follow(cell);
      camera.reveal(cell);
    }),
    enter,
    " ": enter,
    escape: () => strokes.cancel(),
  });
}

/** Runs until the signal aborts. */
export function showWalls(canvas: HTMLCanvasElement, parts: Parts, desk: MapDesk, signal: AbortSignal): void {
  const [{ camera, lab, basics }, { rows, strokes, cursor }] = [parts, desk];
  const { size, palette } = watchScreen(canvas, signal);
  const ground = computed(() => groundOf(sizeOf(rows.value), { walls: strokes.covers.value }));
  const marks = computed(() => {
    const cells = rows.value.flatMap((row, y) =>
      Array.from(row.matchAll(/\./g), ({ index }): Point => [index, y]),
    );
    return (
      basics.value.marks?.(lab.scenario.value.game).map(([node, mark]) => ({ cell: cells[node], mark })) ?? []
    );
  });
  const extent = computed(() => String(sizeOf(rows.value)));
  listen(canvas, parts, desk, signal);
  stopWith(
    signal,
    effect(() => {
      const [width = 1, height = 1] = extent.value.split(",").map(Number);
      camera.frame(
        [
          [-0.5, -0.5],
          [width - 0.5, height - 0.5],
        ],
        size.value,
        false,
      );
    }),
  );
  repaintOn([ground, marks, cursor, camera.lens, size, palette], paint, signal);

  function paint(): boolean {
    const brush = freshBrush(canvas, size.value, camera.lens.value, palette.value);
    paintGround(brush, ground.value);
    paintGrid(brush, ground.value.size);
    for (const { cell, mark } of marks.value)
      if (cell)
        paintTag(brush, toScreen(brush.lens, cell), mark, { fill: brush.palette.seen }, brush.palette.ink);
    paintPen(brush, strokes.corners.value, cursor.value);
    canvas.dataset.lens = JSON.stringify(brush.lens);
    return false;
  }
}
