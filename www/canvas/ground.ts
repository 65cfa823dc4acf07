// Paints a map cell by cell: floor, shades, no-go areas and walls.
import type { Point } from "../core/types.ts";
import { type Cover, type Rectangle, rectanglesOf } from "../editor/shapes.ts";
import { type Brush, disc, type Palette, shape } from "./brush.ts";
import { type Lens, toDrawing, toScreen } from "./camera.ts";

/** Below so many pixels a cell, its lines would be a haze. */
const GRID_FROM = 8;

/** A colour of the palette, and how much of it covers the floor. */
export type Shade = [colour: Exclude<keyof Palette, "font">, strength: number];

/** The map's layers, which are worked out only when they change. */
export interface Ground {
  size: Point;
  /** A pixel for each cell. */
  shades?: HTMLCanvasElement;
  walls: Rectangle[];
  noGo: Rectangle[];
}

export function groundOf(
  size: Point,
  { walls, no_go }: { walls: Cover; no_go?: Cover },
  shades?: HTMLCanvasElement,
): Ground {
  return {
    size,
    shades,
    walls: rectanglesOf(walls, ...size),
    noGo: no_go ? rectanglesOf(no_go, ...size) : [],
  };
}

export function onMap([x, y]: Point, [width, height]: Point): Point {
  return [Math.min(Math.max(x, 0), width - 1), Math.min(Math.max(y, 0), height - 1)];
}

/** The cell nearest to a point of the canvas. */
export function cellAt(lens: Lens, point: Point, size: Point): Point {
  const [x, y] = toDrawing(lens, point);
  return onMap([Math.round(x), Math.round(y)], size);
}

export function paintGrid(brush: Brush, [width, height]: Point): void {
  if (brush.lens.scale < GRID_FROM) return;
  const rows = Array.from({ length: height }, (_, y): Rectangle => [0, y, width - 1, y]);
  const columns = Array.from({ length: width }, (_, x): Rectangle => [x, 0, x, height - 1]);
  shape(brush, { stroke: brush.palette.edge, alpha: 0.35 }, (path) =>
    traceCells(brush, path, [...rows, ...columns]),
  );
}

/** The corners of a polygon under way, and the keyboard's cursor. */
export function paintPen(brush: Brush, corners: Point[], cursor: Point | undefined): void {
  const { palette, lens } = brush;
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
  if (shades)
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

/** A pixel for each cell. */
export function shadesOf(
  [width, height]: Point,
  shadeOf: (x: number, y: number) => Shade | undefined,
  palette: Brush["palette"],
): HTMLCanvasElement {
  const shades = Object.assign(document.createElement("canvas"), { width, height });
  const pixels = new ImageData(width, height);
  const channels = new Map<Shade[0], number[]>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [colour, strength] = shadeOf(x, y) ?? [];
      if (!colour || !strength) continue;
      const rgb = channels.get(colour) ?? channelsOf(shades, palette[colour]);
      channels.set(colour, rgb);
      pixels.data.set([...rgb, 255 * strength], 4 * (y * width + x));
    }
  }
  shades.getContext("2d")?.putImageData(pixels, 0, 0);
  return shades;
}

/** A context writes any colour back as `#rrggbb`. */
function channelsOf(canvas: HTMLCanvasElement, colour: string): number[] {
  const context = canvas.getContext("2d");
  if (context) context.fillStyle = colour;
  const written = typeof context?.fillStyle === "string" ? context.fillStyle : "#000000";
  return [1, 3, 5].map((at) => parseInt(written.slice(at, at + 2), 16));
}
