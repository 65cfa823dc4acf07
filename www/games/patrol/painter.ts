// Paints one frame of a patrol over the board's backdrop, from the bottom up.
import {
  arrowhead,
  type Brush,
  disc,
  lineWidth,
  nodeRadius,
  paintCursor,
  paintTag,
  pieceRadius,
  setFont,
  shape,
  type Style,
} from "../../canvas/brush.ts";
import { distance, toScreen } from "../../canvas/camera.ts";
import type { Pose } from "../../canvas/motion.ts";
import { paintPieces } from "../../canvas/pieces.ts";
import { paintArrow, paintLabels, paintPlainPlace } from "../../canvas/places.ts";
import type { Arrow, Drawing, Piece, Point } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { amount, percent } from "../../text/patrol.ts";

export interface PatrolScene {
  /** The moves of the strategy, and those from the present state if they differ. */
  arrows: Arrow[];
  next: Arrow[];
  targets: { node: number; value?: number; time: string; capture?: number; countdown?: number }[];
  doors: number[];
  /** What the intruder's door looks out on. */
  inView: number[];
  /** The best attack: on this target, when the patrol is on these nodes. */
  weakest?: { target: number; nodes: number[] };
  pieces: Piece[];
  /** The intruder's way in, and what stands over its head. */
  path: number[];
  caption?: string;
  stops: number[];
  selected?: number;
  hovered?: number;
  cursor?: number;
}

function paintMove(brush: Brush, from: Point, to: Point, chance: number, alpha: number): void {
  const [colour, radius] = [brush.palette.pursuer, nodeRadius(brush.lens)];
  const width = (0.5 + 2.4 * chance) * lineWidth(brush.lens);
  const style = { stroke: colour, width, alpha };
  if (distance(from, to) === 0) {
    disc(brush, [from[0] - radius, from[1] - radius], radius * 0.75, style);
    return;
  }
  // Each keeps to its right, so that the two ways along an edge stand side by side.
  const [angle, aside, head] = [Math.atan2(to[1] - from[1], to[0] - from[0]), radius * 0.42, 3 + 1.9 * width];
  const at = ([x, y]: Point, along: number): Point => [
    x + along * Math.cos(angle) - aside * Math.sin(angle),
    y + along * Math.sin(angle) + aside * Math.cos(angle),
  ];
  brush.context.lineCap = "butt";
  shape(brush, style, (path) => {
    path.moveTo(...at(from, radius * 1.25));
    path.lineTo(...at(to, -radius * 1.25 - head * 0.9));
  });
  brush.context.lineCap = "round";
  arrowhead(brush, at(to, -radius * 1.25), angle, head, colour, alpha);
}

function paintSquare(brush: Brush, [x, y]: Point, reach: number, style: Style): void {
  shape(brush, style, (path) => path.roundRect(x - reach, y - reach, 2 * reach, 2 * reach, reach / 3));
}

export function paintPatrol(
  brush: Brush,
  drawing: Drawing,
  scene: PatrolScene,
  poses: (Pose | undefined)[],
): void {
  const { palette, lens, context } = brush;
  const [radius, size] = [nodeRadius(lens), pieceRadius(lens)];
  const centre = (node: number) => toScreen(lens, drawing.places[node]?.at ?? [0, 0]);
  const beside = (node: number, right: number, down: number): Point => [
    centre(node)[0] + right * (size + 4),
    centre(node)[1] + down * (size + 4),
  ];

  for (const node of scene.inView) {
    disc(brush, centre(node), size * 1.2, { fill: palette.evader, alpha: 0.18 });
    paintPlainPlace(brush, centre(node));
  }
  for (const { from, to, chance } of scene.arrows)
    paintMove(brush, centre(from), centre(to), chance, scene.next.length > 0 ? 0.35 : 0.8);
  for (const { from, to, chance } of scene.next) paintMove(brush, centre(from), centre(to), chance, 1);
  context.setLineDash([5, 5]);
  for (const node of scene.weakest?.nodes ?? [])
    disc(brush, centre(node), size * 1.4, { stroke: palette.evader, width: 2.5 });
  context.setLineDash([]);
  for (const { node, value } of scene.targets) {
    const isWeakest = node === scene.weakest?.target;
    paintSquare(brush, centre(node), radius * 1.12, {
      fill: palette.seen,
      stroke: isWeakest ? palette.evader : palette.ink,
      width: isWeakest ? 4 : 1.5,
    });
    setFont(brush, Math.max(radius * 0.95, 9), 700);
    context.fillStyle = palette.ink;
    if (value !== undefined) context.fillText(amount(value), ...centre(node), radius * 2);
  }
  for (const node of scene.doors)
    paintTag(
      brush,
      beside(node, -0.9, -0.9),
      text.patrol.door,
      { fill: palette.evader },
      palette["on-evader"],
    );
  for (const [index, node] of scene.path.slice(1).entries())
    paintArrow(brush, centre(scene.path[index] ?? node), centre(node), palette.evader, 1);

  paintPieces(brush, scene.pieces, poses, size);
  const occupied = [...scene.pieces, ...scene.targets.map(({ node }) => ({ place: node }))];
  paintLabels(brush, drawing, { pieces: occupied }, [
    scene.hovered,
    scene.cursor,
    ...scene.targets.map(({ node }) => node),
  ]);
  const plain = { fill: palette.board, stroke: palette.quiet };
  for (const { node, capture, countdown, time } of radius > 6 ? scene.targets : []) {
    if (capture !== undefined)
      paintTag(
        brush,
        beside(node, 1.15, 0.4),
        percent(capture),
        { fill: palette.pursuer, stroke: palette.board },
        palette["on-pursuer"],
      );
    paintTag(
      brush,
      beside(node, 0.85, -0.9),
      countdown === undefined ? time : `${countdown}/${time}`,
      plain,
      countdown === 0 ? palette.problem : palette.ink,
    );
  }
  for (const [index, node] of scene.stops.entries())
    if (scene.stops.lastIndexOf(node) === index)
      paintTag(brush, beside(node, -0.9, -0.9), `#${index + 1}`, { fill: palette.best }, palette["on-best"]);
  const intruder = scene.pieces.find(({ side }) => side === "evader")?.place;
  if (scene.caption && typeof intruder === "number")
    paintTag(brush, beside(intruder, 0, -1.3), scene.caption, { fill: palette.ink }, palette.board);
  for (const node of [scene.selected, scene.cursor]) if (node !== undefined) paintCursor(brush, centre(node));
}
