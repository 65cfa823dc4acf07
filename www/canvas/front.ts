// Paints one frame of the front canvas, from the bottom up.
import type { Drawing, Point } from "../core/types.ts";
import { type Brush, disc, lineWidth, paintCursor, pieceRadius } from "./brush.ts";
import { toScreen } from "./camera.ts";
import type { Pose } from "./motion.ts";
import { paintPiece } from "./pieces.ts";
import { paintArrow, paintLabels, paintMarks, paintRatings } from "./places.ts";
import type { Scene } from "./scene.ts";

/** What the pointer and the keyboard are doing. */
export interface Attention {
  hovered?: number;
  cursor?: number;
  dragged?: { piece: number; at: Point };
}

export function paintFront(
  brush: Brush,
  drawing: Drawing,
  scene: Scene,
  poses: (Pose | undefined)[],
  attention: Attention,
): void {
  const { palette, lens } = brush;
  const radius = pieceRadius(lens);
  const width = 1 + lineWidth(lens);
  const centreOf = (place: number | null | undefined) => {
    const spot = drawing.places[place ?? -1];
    return spot && toScreen(lens, spot.at);
  };

  for (const step of scene.trail) {
    const [from, to, side] = [centreOf(step.from), centreOf(step.to), scene.pieces[step.piece]?.side];
    if (from && to && side) paintArrow(brush, from, to, palette[side], 0.45);
  }
  paintMarks(brush, drawing, scene, attention.hovered);
  const wanderings = scene.wanderings.map(centreOf).filter((centre) => centre !== undefined);
  for (const [index, to] of wanderings.entries()) {
    const from = wanderings[index - 1];
    if (from) paintArrow(brush, from, to, palette.evader, 1);
    else disc(brush, to, radius * 0.95, { stroke: palette.evader, width: width * 1.2 });
  }
  const capture = centreOf(scene.capture);
  if (capture) disc(brush, capture, radius * 1.55, { fill: palette.board, stroke: palette.pursuer, width });

  const numbered = scene.pieces.filter(({ side }) => side === "pursuer").length > 1;
  for (const [index, piece] of scene.pieces.entries()) {
    const pose = poses[index];
    if (!pose) continue;
    const [x, y] = toScreen(lens, pose.at);
    const centre: Point =
      attention.dragged?.piece === index
        ? attention.dragged.at
        : [x + pose.aside[0] * radius, y + pose.aside[1] * radius];
    const size = radius * pose.size;
    if (index === scene.active) disc(brush, centre, size * 1.38, { fill: palette[piece.side], alpha: 0.25 });
    paintPiece(brush, piece, centre, size, numbered);
  }

  const [hintFrom, hintTo] = [centreOf(scene.hint?.from), centreOf(scene.hint?.to)];
  if (hintTo) disc(brush, hintTo, radius * 1.2, { stroke: palette.best, width: width * 1.4 });
  if (hintFrom && hintTo) paintArrow(brush, hintFrom, hintTo, palette.best, 1);
  paintLabels(brush, drawing, scene, [attention.hovered, attention.cursor]);
  paintRatings(brush, drawing, scene.ratings);

  const cursor = centreOf(attention.cursor);
  if (cursor) paintCursor(brush, cursor);
}
