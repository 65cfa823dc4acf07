// Paints what a tracking game puts on its map, from the bottom up.
import { type Brush, disc, shape } from "../../canvas/brush.ts";
import { toScreen } from "../../canvas/camera.ts";
import { paintPen } from "../../canvas/ground.ts";
import type { Pose } from "../../canvas/motion.ts";
import { paintPieces } from "../../canvas/pieces.ts";
import type { Piece, Point, Side } from "../../core/types.ts";

export interface Action {
  pieces: Piece[];
  poses: (Pose | undefined)[];
  trails: Record<Side, Point[]>;
  isInSight: boolean;
  /** Where the person can go, and with which side. */
  reach: Point[];
  side: Side;
  hint?: Point;
  /** Where a click would lead. */
  aim?: Point;
  cursor?: Point;
  corners: Point[];
}

export const markerRadius = ({ lens }: Pick<Brush, "lens">) => Math.min(Math.max(lens.scale * 0.62, 9), 30);

function paintLine(
  brush: Brush,
  points: Point[],
  stroke: string,
  width: number,
  dashes: number[] = [],
): void {
  brush.context.setLineDash(dashes);
  shape(brush, { stroke, width }, (path) => {
    for (const point of points) path.lineTo(...toScreen(brush.lens, point));
  });
  brush.context.setLineDash([]);
}

export function paintAction(brush: Brush, action: Action): void {
  const { palette, lens } = brush;
  const { pieces, poses, trails, side, hint, aim, cursor, corners } = action;
  const radius = markerRadius(brush);
  for (const owner of ["pursuer", "evader"] as const) {
    paintLine(brush, trails[owner], palette.board, 5);
    paintLine(brush, trails[owner], palette[owner], 2.5);
  }
  const ends = poses.flatMap((pose) => (pose ? [pose.at] : []));
  paintLine(
    brush,
    ends,
    action.isInSight ? palette.ink : palette.problem,
    1.5,
    action.isInSight ? [] : [2, 6],
  );
  for (const cell of action.reach)
    disc(brush, toScreen(lens, cell), Math.max(lens.scale * 0.26, 1.5), {
      fill: palette[side],
      stroke: palette.board,
    });
  paintPieces(brush, pieces, poses, radius);
  const ring = Math.max(lens.scale * 0.45, 4);
  if (aim) disc(brush, toScreen(lens, aim), ring, { stroke: palette.ink, width: 2 });
  if (hint)
    disc(brush, toScreen(lens, hint), ring + 1, { fill: palette.best, stroke: palette.board, width: 2 });
  paintPen(brush, corners, cursor);
}
