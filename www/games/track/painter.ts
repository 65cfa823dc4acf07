// Paints one frame of a tracking game, from the bottom up.
import { type Brush, disc, shape } from "../../canvas/brush.ts";
import { toScreen } from "../../canvas/camera.ts";
import type { Pose } from "../../canvas/motion.ts";
import { paintPiece } from "../../canvas/pieces.ts";
import type { Piece, Point, Side } from "../../core/types.ts";
import type { Shade, Shading } from "./shading.ts";
import { type Cover, type Rectangle, rectanglesOf } from "./shapes.ts";

/** The map's layers as rectangles, which are worked out only when they change. */
export interface Ground {
  size: Point;
  shades: HTMLCanvasElement;
  walls: Rectangle[];
  noGo: Rectangle[];
}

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

export function groundOf(
  size: Point,
  layers: Record<"walls" | "no_go", Cover>,
  shading: Shading,
  palette: Brush["palette"],
): Ground {
  const [width, height] = size;
  const shades = Object.assign(document.createElement("canvas"), { width, height });
  const pixels = new ImageData(width, height);
  const channels = new Map<Shade[0], number[]>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [colour, strength] = shading.of(x, y) ?? [];
      if (!colour || !strength) continue;
      const rgb = channels.get(colour) ?? channelsOf(shades, palette[colour]);
      channels.set(colour, rgb);
      pixels.data.set([...rgb, 255 * strength], 4 * (y * width + x));
    }
  }
  shades.getContext("2d")?.putImageData(pixels, 0, 0);
  return {
    size,
    shades,
    walls: rectanglesOf(layers.walls, width, height),
    noGo: rectanglesOf(layers.no_go, width, height),
  };
}

/** A context writes any colour back as `#rrggbb`. */
function channelsOf(canvas: HTMLCanvasElement, colour: string): number[] {
  const context = canvas.getContext("2d");
  if (context) context.fillStyle = colour;
  const written = typeof context?.fillStyle === "string" ? context.fillStyle : "#000000";
  return [1, 3, 5].map((at) => parseInt(written.slice(at, at + 2), 16));
}

function traceCells(
  { lens }: Brush,
  path: CanvasRenderingContext2D,
  rectangles: Rectangle[],
  inset = 0,
): void {
  const snap = (value: number) => Math.round(value * devicePixelRatio) / devicePixelRatio;
  for (const [left, top, right, bottom] of rectangles) {
    const [x, y] = toScreen(lens, [left - 0.5 + inset, top - 0.5 + inset]);
    const [u, v] = toScreen(lens, [right + 0.5 - inset, bottom + 0.5 - inset]);
    path.rect(snap(x), snap(y), snap(u) - snap(x), snap(v) - snap(y));
  }
}

export function paintGround(brush: Brush, { size: [width, height], shades, walls, noGo }: Ground): void {
  const { context, palette, lens, size } = brush;
  const whole = (path: CanvasRenderingContext2D) => traceCells(brush, path, [[0, 0, width - 1, height - 1]]);
  shape(brush, { fill: palette.floor }, whole);
  context.imageSmoothingEnabled = false;
  context.drawImage(shades, ...toScreen(lens, [-0.5, -0.5]), width * lens.scale, height * lens.scale);
  if (noGo.length > 0) {
    context.save();
    shape(brush, { fill: palette.problem, alpha: 0.08 }, (path) => traceCells(brush, path, noGo));
    context.clip();
    shape(brush, { stroke: palette.problem, alpha: 0.6 }, (path) => {
      for (let x = 0; x < size[0] + size[1]; x += 8) {
        path.moveTo(x, 0);
        path.lineTo(x - size[1], size[1]);
      }
    });
    context.restore();
  }
  shape(brush, { fill: palette.wall }, (path) => traceCells(brush, path, walls));
  shape(brush, { stroke: palette.wall, width: 2 }, whole);
}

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
  for (const [index, piece] of pieces.entries()) {
    const pose = poses[index];
    if (!pose) continue;
    const [x, y] = toScreen(lens, pose.at);
    paintPiece(
      brush,
      piece,
      [x + pose.aside[0] * radius, y + pose.aside[1] * radius],
      radius * pose.size,
      false,
    );
  }
  const ring = Math.max(lens.scale * 0.45, 4);
  if (aim) disc(brush, toScreen(lens, aim), ring, { stroke: palette.ink, width: 2 });
  if (hint)
    disc(brush, toScreen(lens, hint), ring + 1, { fill: palette.best, stroke: palette.board, width: 2 });
  for (const [index, corner] of corners.entries())
    disc(brush, toScreen(lens, corner), index === 0 ? 7 : 4, {
      fill: palette.board,
      stroke: palette.ink,
      width: 2,
    });
  if (cursor)
    shape(brush, { stroke: palette.ink, width: 2 }, (path) =>
      traceCells(brush, path, [[...cursor, ...cursor]], -0.2),
    );
}
