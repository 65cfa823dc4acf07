// Paints the pieces. They differ in shape as well as colour: a shield, and a masked face.
import type { Piece, Point } from "../core/types.ts";
import { type Brush, disc, setFont, shape } from "./brush.ts";
import { toScreen } from "./camera.ts";
import type { Pose } from "./motion.ts";

/** Each piece that has a pose. Several pursuers are numbered. */
export function paintPieces(
  brush: Brush,
  pieces: Piece[],
  poses: (Pose | undefined)[],
  radius: number,
): void {
  const numbered = pieces.some(({ number }) => number > 1);
  for (const [index, piece] of pieces.entries()) {
    const pose = poses[index];
    if (!pose) continue;
    const [x, y] = toScreen(brush.lens, pose.at);
    paintPiece(
      brush,
      piece,
      [x + pose.aside[0] * radius, y + pose.aside[1] * radius],
      radius * pose.size,
      numbered,
    );
  }
}

export function paintPiece(
  brush: Brush,
  piece: Piece,
  centre: Point,
  radius: number,
  numbered: boolean,
): void {
  if (piece.side === "evader") paintRobber(brush, centre, radius);
  else paintShield(brush, centre, radius, numbered ? String(piece.number) : "★");
}

function paintShield(brush: Brush, [x, y]: Point, r: number, emblem: string): void {
  const { context, palette } = brush;
  shape(brush, { fill: palette.pursuer, stroke: palette.board, width: r / 10 }, (path) => {
    path.moveTo(x, y - 1.05 * r);
    path.quadraticCurveTo(x + 0.45 * r, y - 0.75 * r, x + 0.92 * r, y - 0.75 * r);
    path.bezierCurveTo(x + 1.02 * r, y + 0.3 * r, x + 0.65 * r, y + 0.8 * r, x, y + 1.1 * r);
    path.bezierCurveTo(x - 0.65 * r, y + 0.8 * r, x - 1.02 * r, y + 0.3 * r, x - 0.92 * r, y - 0.75 * r);
    path.quadraticCurveTo(x - 0.45 * r, y - 0.75 * r, x, y - 1.05 * r);
  });
  setFont(brush, r * 1.05, 700);
  context.fillStyle = palette["on-pursuer"];
  context.fillText(emblem, x, y + 0.03 * r);
}

function paintRobber(brush: Brush, [x, y]: Point, r: number): void {
  const { palette } = brush;
  disc(brush, [x, y], r, { fill: palette.evader, stroke: palette.board, width: r / 10 });
  shape(brush, { fill: palette["on-evader"] }, (path) =>
    path.roundRect(x - 0.86 * r, y - 0.42 * r, 1.72 * r, 0.62 * r, 0.31 * r),
  );
  for (const side of [-1, 1]) {
    shape(brush, { fill: "white" }, (path) =>
      path.ellipse(x + side * 0.38 * r, y - 0.11 * r, 0.21 * r, 0.13 * r, -side * 0.25, 0, 2 * Math.PI),
    );
  }
}
