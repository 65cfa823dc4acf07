// Paints the places, and what the overlays say of each.
import { figure } from "../text/numbers.ts";
import type { Drawing, Point, Rating, Zone } from "../core/types.ts";
import {
  arrowhead,
  type Brush,
  disc,
  isVisible,
  lineWidth,
  nodeRadius,
  pieceRadius,
  setFont,
  shape,
} from "./brush.ts";
import { distance, type Lens, toDrawing, toScreen } from "./camera.ts";
import type { Scene } from "./scene.ts";

/** Below these radii, in pixels, text would be a smudge. */
const LABELS_FROM = 9;
const VALUES_FROM = 4.5;
/** A longer label goes below its node. */
const INSIDE_LENGTH = 3;

/** Half of the 44 pixels that a finger needs. */
const LEAST_REACH = 22;

/** The place nearest to a point of the canvas, if one is near enough to be meant. */
export function placeAt(drawing: Drawing | undefined, lens: Lens, point: Point): number | undefined {
  const target = toDrawing(lens, point);
  let nearest = {
    place: undefined as number | undefined,
    gap: Math.max(pieceRadius(lens) * 1.5, LEAST_REACH) / lens.scale,
  };
  for (const [place, { at }] of (drawing?.places ?? []).entries()) {
    const gap = distance(at, target);
    if (gap < nearest.gap) nearest = { place, gap };
  }
  return nearest.place;
}

function* visiblePlaces(brush: Brush, { places }: Drawing): Generator<[number, Point]> {
  for (const [place, { at }] of places.entries()) {
    const centre = toScreen(brush.lens, at);
    if (isVisible(brush, centre)) yield [place, centre];
  }
}

export function paintPlainPlace(brush: Brush, centre: Point, colour = brush.palette.quiet): void {
  const radius = nodeRadius(brush.lens);
  const outlined = { fill: brush.palette.board, stroke: colour, width: lineWidth(brush.lens) * 0.8 };
  disc(brush, centre, radius, radius < 3 ? { fill: colour } : outlined);
}

/** Paints over the backdrop's plain places, only where there is something to say. */
export function paintMarks(brush: Brush, drawing: Drawing, scene: Scene, hovered: number | undefined): void {
  const { palette, lens } = brush;
  const radius = nodeRadius(lens);
  const isRoomy = radius >= LABELS_FROM;
  const colour = palette[scene.side ?? "pursuer"];
  for (const [place, centre] of visiblePlaces(brush, drawing)) {
    const [zone, isTarget] = [scene.zones[place], scene.targets.has(place)];
    const heat = scene.heat[place] ?? 0;
    if (zone) paintZone(brush, centre, zone);
    if (heat > 0) {
      const widest = Math.min(pieceRadius(lens) * 1.3, lens.scale * 0.47);
      disc(brush, centre, radius + 1.5 + Math.max(widest - radius - 1.5, 0) * heat, {
        fill: palette.evader,
        alpha: 0.2 + 0.3 * heat,
      });
    }
    if (isTarget && (!scene.isPlacing || place === hovered)) {
      const size = Math.max(radius, 3);
      disc(brush, centre, size, { fill: palette.board, stroke: colour, width: 1 + lineWidth(lens) * 1.4 });
      disc(brush, centre, size, { fill: colour, alpha: place === hovered ? 0.35 : 0.16 });
    } else if (isRoomy && (zone || heat > 0 || isTarget)) {
      paintPlainPlace(brush, centre, isTarget ? colour : undefined);
    }
  }
}

/** Each zone has its own shape as well as its own colour. */
function paintZone(brush: Brush, [x, y]: Point, zone: Zone): void {
  const reach = Math.min(pieceRadius(brush.lens) * 1.25, brush.lens.scale * 0.47);
  shape(brush, { fill: brush.palette[zone] }, (path) => {
    if (zone === "safe") path.arc(x, y, reach, 0, 2 * Math.PI);
    else if (zone === "unsafe")
      path.roundRect(x - 0.85 * reach, y - 0.85 * reach, 1.7 * reach, 1.7 * reach, reach / 6);
    else
      for (const [u, v] of [
        [0, -1],
        [1, 0],
        [0, 1],
        [-1, 0],
      ] as const)
        path.lineTo(x + 1.15 * reach * u, y + 1.15 * reach * v);
  });
}

export function paintLabels(
  brush: Brush,
  drawing: Drawing,
  scene: { pieces: { place: number | null }[]; capture?: number },
  pointed: (number | undefined)[],
): void {
  const { context, palette, lens } = brush;
  const radius = nodeRadius(lens);
  const occupied = new Set(scene.pieces.map(({ place }) => place));
  const onEdges = drawing.junctions.length > 0;
  // Cells and edges have names only for the move list: on the board they would be clutter.
  const showsAll = radius >= LABELS_FROM && !drawing.map && !onEdges;
  const pixels = Math.min(Math.max(radius * 0.8, 10), 16);
  setFont(brush, pixels, 500);

  const below = (text: string, [x, y]: Point, gap: number, room: number) => {
    const shown = fitted(context, text, room);
    Object.assign(context, { strokeStyle: palette.board, lineWidth: 4, fillStyle: palette.ink });
    context.strokeText(shown, x, y + gap + pixels * 0.75);
    context.fillText(shown, x, y + gap + pixels * 0.75);
  };
  for (const [place, centre] of visiblePlaces(brush, drawing)) {
    const isPointed = pointed.includes(place);
    if (!showsAll && !isPointed) continue;
    const label = drawing.places[place]?.label ?? "";
    if (showsAll && !occupied.has(place) && label.length <= INSIDE_LENGTH) {
      context.fillStyle = palette.ink;
      context.fillText(label, centre[0], centre[1] + 0.5, radius * 1.7);
    } else if (label.length <= INSIDE_LENGTH) {
      // To the lower left, where an edge is least likely to run.
      const gap = (occupied.has(place) ? pieceRadius(lens) : radius) * (place === scene.capture ? 1.15 : 0.8);
      below(label, [centre[0] - gap - pixels * 0.3 * label.length, centre[1]], gap - pixels * 0.3, Infinity);
    } else {
      below(
        label,
        centre,
        occupied.has(place) ? pieceRadius(lens) * 1.12 : radius,
        isPointed ? Infinity : lens.scale * 1.1,
      );
    }
  }
  if (radius < LABELS_FROM || drawing.map || drawing.corridors) return;
  for (const { at, label } of drawing.junctions) {
    const centre = toScreen(lens, at);
    if (isVisible(brush, centre)) below(label, centre, radius * 0.35, lens.scale);
  }
}

function fitted(context: CanvasRenderingContext2D, text: string, room: number): string {
  const { width } = context.measureText(text);
  if (width <= room) return text;
  const letters = Array.from(text);
  return `${letters.slice(0, Math.max(1, Math.floor((letters.length * room) / width) - 1)).join("")}…`;
}

export function paintRatings(brush: Brush, drawing: Drawing, ratings: Map<number, Rating>): void {
  const { context, palette, lens } = brush;
  const isTiny = nodeRadius(lens) < VALUES_FROM;
  const height = Math.min(Math.max(lens.scale * 0.2, 15), 24);
  setFont(brush, height * 0.7, 700);
  for (const [place, [x, y]] of visiblePlaces(brush, drawing)) {
    const rating = ratings.get(place);
    if (!rating) continue;
    if (isTiny) {
      if (rating.best) disc(brush, [x, y], Math.max(nodeRadius(lens), 2), { fill: palette.best });
      continue;
    }
    const text = rating.rounds === null ? "∞" : figure(rating.rounds);
    const width = Math.max(height, context.measureText(text).width + height * 0.45);
    const offset = pieceRadius(lens) * 0.7 + height * 0.42;
    const style = rating.best
      ? { fill: palette.best, stroke: palette.board }
      : { fill: palette.board, stroke: palette.ink };
    shape(brush, style, (path) =>
      path.roundRect(x + offset - width / 2, y - offset - height / 2, width, height, height * 0.3),
    );
    context.fillStyle = rating.best ? palette["on-best"] : palette.ink;
    context.fillText(text, x + offset, y - offset + 0.5);
  }
}

/** An arrow that stops short of both places. */
export function paintArrow(brush: Brush, from: Point, to: Point, colour: string, alpha: number): void {
  const gap = nodeRadius(brush.lens) * 1.25;
  if (distance(from, to) < 3 * gap) return;
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const along = ([x, y]: Point, by: number): Point => [x + by * Math.cos(angle), y + by * Math.sin(angle)];
  const width = 1 + 2 * lineWidth(brush.lens);
  shape(brush, { stroke: colour, width, alpha }, (path) => {
    path.moveTo(...along(from, gap));
    path.lineTo(...along(to, -gap - (alpha < 1 ? 0 : 2.5 * width)));
  });
  if (alpha === 1) arrowhead(brush, along(to, -gap), angle, 3.2 * width, colour);
}
