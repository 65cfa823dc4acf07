// The part of the board that play does not change: walls, edges and plain places.
import type { Curve, Drawing, Point, Spot } from "../core/types.ts";
import {
  arrowhead,
  type Brush,
  disc,
  isVisible,
  lineWidth,
  nodeRadius,
  pieceRadius,
  shape,
  type Style,
} from "./brush.ts";
import { distance, toScreen } from "./camera.ts";
import { paintPlainPlace } from "./places.ts";

/** How many pixels of line one frame draws. A large board takes several frames, and blocks none. */
const INK_PER_FRAME = 50_000;
const INK_PER_SHAPE = 40;

/** Paints a little each time that it is resumed. */
export function* paintBackdrop(brush: Brush, drawing: Drawing): Generator<void> {
  let used = 0;
  for (const ink of paintShapes(brush, drawing)) {
    used += ink;
    if (used > INK_PER_FRAME) {
      used = 0;
      yield;
    }
  }
}

/** Yields the ink of each shape. */
function* paintShapes(brush: Brush, drawing: Drawing): Generator<number> {
  if (drawing.map) paintMap(brush, drawing.map, drawing.cell);
  const { palette, lens } = brush;
  const thickness = lens.scale * drawing.cell;
  if (drawing.walls.length > 0) {
    yield* paintLines(brush, drawing.walls, { stroke: palette.wall, width: Math.max(thickness * 0.05, 1) });
  } else if (drawing.corridors) {
    const corridors = drawing.curves.map(({ from, to }): [Point, Point] => [from, to]);
    yield* paintLines(brush, corridors, { stroke: palette.wall, width: thickness * 1.002 });
    yield* paintLines(brush, corridors, { stroke: palette.floor, width: thickness * 0.56 });
  } else {
    for (const curve of drawing.curves)
      yield paintEdge(brush, curve, drawing.directed, drawing.junctions.length > 0);
  }
  const visible = (spots: Spot[]) =>
    spots.map(({ at }) => toScreen(brush.lens, at)).filter((centre) => isVisible(brush, centre));
  for (const centre of visible(drawing.corridors ? [] : drawing.junctions)) {
    disc(brush, centre, junctionRadius(brush), { fill: brush.palette.edge });
    yield INK_PER_SHAPE;
  }
  for (const centre of visible(drawing.places)) {
    paintPlainPlace(brush, centre);
    yield INK_PER_SHAPE + 6 * nodeRadius(brush.lens);
  }
}

function* paintLines(brush: Brush, lines: [Point, Point][], style: Style): Generator<number> {
  brush.context.lineCap = "square";
  for (const [from, to] of lines) {
    shape(brush, style, (path) => {
      path.moveTo(...toScreen(brush.lens, from));
      path.lineTo(...toScreen(brush.lens, to));
    });
    yield INK_PER_SHAPE;
  }
}

const junctionRadius = (brush: Brush) => nodeRadius(brush.lens) * 0.35;

function paintMap(brush: Brush, rows: string[], cell: number): void {
  const side = cell * brush.lens.scale;
  const [left, top] = toScreen(brush.lens, [-cell / 2, -cell / 2]);
  const { floor, wall } = brush.palette;
  shape(brush, { fill: floor, stroke: wall, width: 2 }, (path) =>
    path.rect(left, top, side * (rows[0]?.length ?? 0), side * rows.length),
  );
  shape(brush, { fill: wall }, (path) => {
    for (const [y, row] of rows.entries()) {
      for (const run of row.matchAll(/#+/g))
        path.rect(left + run.index * side, top + y * side, run[0].length * side, side);
    }
  });
}

/** Returns the ink used. */
function paintEdge(brush: Brush, curve: Curve, directed: boolean, onEdges: boolean): number {
  const [from, via, to] = [
    toScreen(brush.lens, curve.from),
    toScreen(brush.lens, curve.via),
    toScreen(brush.lens, curve.to),
  ];
  const isOff = (axis: 0 | 1) =>
    Math.max(from[axis], via[axis], to[axis]) < -20 ||
    Math.min(from[axis], via[axis], to[axis]) > brush.size[axis] + 20;
  if (isOff(0) || isOff(1)) return 0;

  const control: Point = [2 * via[0] - (from[0] + to[0]) / 2, 2 * via[1] - (from[1] + to[1]) / 2];
  const width = lineWidth(brush.lens) * (onEdges ? 1.6 : 1);
  shape(brush, { stroke: brush.palette.edge, width }, (path) => {
    path.moveTo(...from);
    path.quadraticCurveTo(...control, ...to);
  });
  if (directed) {
    const length = 3 + 4.5 * lineWidth(brush.lens);
    const gap = onEdges ? junctionRadius(brush) : pieceRadius(brush.lens);
    const before = (pixels: number) =>
      pointOnCurve(from, control, to, 1 - pixels / (2 * distance(control, to) || 1));
    const [tip, base] = [before(gap), before(gap + length)];
    arrowhead(brush, tip, Math.atan2(tip[1] - base[1], tip[0] - base[0]), length, brush.palette.quiet);
  }
  return INK_PER_SHAPE + Math.min(distance(from, to), 2000) * devicePixelRatio;
}

function pointOnCurve(from: Point, control: Point, to: Point, share: number): Point {
  const t = Math.max(share, 0);
  const mix = (axis: 0 | 1) =>
    (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
  return [mix(0), mix(1)];
}
