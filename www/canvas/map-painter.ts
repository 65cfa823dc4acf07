// Paints a map cell by cell: floor, shades, no-go areas and walls.
import type { Point } from "../core/types.ts";
import { toDrawing, toScreen, type Transform } from "./camera.ts";
import { type CellSet, type Rectangle, rectanglesOf } from "./cell-sets.ts";
import { paintDisc, paintPath, type Palette, type Surface } from "./surface.ts";

/** Grid lines are drawn only if a cell is at least this many pixels wide. */
const MIN_GRID_SCALE = 8;

/** A colour of the palette, and its opacity. */
export type CellColour = [colour: Exclude<keyof Palette, "font">, strength: number];

/** The map's layers, which are worked out only when they change. */
export interface MapLayers {
  size: Point;
  /** An image with one pixel for each cell. */
  shades?: HTMLCanvasElement;
  walls: Rectangle[];
  noGo: Rectangle[];
}

export function mapLayersOf(
  size: Point,
  { walls, no_go }: { walls: CellSet; no_go?: CellSet },
  shades?: HTMLCanvasElement,
): MapLayers {
  return {
    size,
    shades,
    walls: rectanglesOf(walls, ...size),
    noGo: no_go ? rectanglesOf(no_go, ...size) : [],
  };
}

export function clampToMap([x, y]: Point, [width, height]: Point): Point {
  return [Math.min(Math.max(x, 0), width - 1), Math.min(Math.max(y, 0), height - 1)];
}

/** The cell nearest to a point of the canvas. */
export function cellAt(transform: Transform, point: Point, size: Point): Point {
  const [x, y] = toDrawing(transform, point);
  return clampToMap([Math.round(x), Math.round(y)], size);
}

export function paintGrid(surface: Surface, [width, height]: Point): void {
  if (surface.transform.scale < MIN_GRID_SCALE) return;
  const rows = Array.from({ length: height }, (_, y): Rectangle => [0, y, width - 1, y]);
  const columns = Array.from({ length: width }, (_, x): Rectangle => [x, 0, x, height - 1]);
  paintPath(surface, { stroke: surface.palette.edge, alpha: 0.35 }, (path) =>
    traceCells(surface, path, [...rows, ...columns]),
  );
}

/** Paints the corners of the polygon that is being drawn, and the keyboard's cursor. */
export function paintPolygonAndCursor(surface: Surface, corners: Point[], cursor: Point | undefined): void {
  const { palette, transform } = surface;
  for (const [index, corner] of corners.entries())
    paintDisc(surface, toScreen(transform, corner), index === 0 ? 7 : 4, {
      fill: palette.board,
      stroke: palette.text,
      width: 2,
    });
  if (cursor)
    paintPath(surface, { stroke: palette.text, width: 2 }, (path) =>
      traceCells(surface, path, [[...cursor, ...cursor]], -0.2),
    );
}

function traceCells(
  { transform }: Surface,
  path: CanvasRenderingContext2D,
  rectangles: Rectangle[],
  inset = 0,
): void {
  const snap = (value: number) => Math.round(value * devicePixelRatio) / devicePixelRatio;
  for (const [left, top, right, bottom] of rectangles) {
    const [x, y] = toScreen(transform, [left - 0.5 + inset, top - 0.5 + inset]);
    const [u, v] = toScreen(transform, [right + 0.5 - inset, bottom + 0.5 - inset]);
    path.rect(snap(x), snap(y), snap(u) - snap(x), snap(v) - snap(y));
  }
}

export function paintMapLayers(
  surface: Surface,
  { size: [width, height], shades, walls, noGo }: MapLayers,
): void {
  const { context, palette, transform } = surface;
  const whole = (path: CanvasRenderingContext2D) =>
    traceCells(surface, path, [[0, 0, width - 1, height - 1]]);
  paintPath(surface, { fill: palette.floor }, whole);
  context.imageSmoothingEnabled = false;
  if (shades)
    context.drawImage(
      shades,
      ...toScreen(transform, [-0.5, -0.5]),
      width * transform.scale,
      height * transform.scale,
    );
  paintNoGo(surface, noGo);
  paintPath(surface, { fill: palette.wall }, (path) => traceCells(surface, path, walls));
  paintPath(surface, { stroke: palette.wall, width: 2 }, whole);
}

export function paintNoGo(surface: Surface, noGo: Rectangle[]): void {
  if (noGo.length === 0) return;
  const { context, palette, size } = surface;
  context.save();
  paintPath(surface, { fill: palette.problem, alpha: 0.08 }, (path) => traceCells(surface, path, noGo));
  context.clip();
  paintPath(surface, { stroke: palette.problem, alpha: 0.6 }, (path) => {
    for (let x = 0; x < size[0] + size[1]; x += 8) {
      path.moveTo(x, 0);
      path.lineTo(x - size[1], size[1]);
    }
  });
  context.restore();
}

/** An image with one pixel for each cell. */
export function shadesOf(
  [width, height]: Point,
  shadeOf: (x: number, y: number) => CellColour | undefined,
  palette: Surface["palette"],
): HTMLCanvasElement {
  const shades = Object.assign(document.createElement("canvas"), { width, height });
  const pixels = new ImageData(width, height);
  const channels = new Map<CellColour[0], number[]>();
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

/** Parses a CSS colour into RGB, using the fact that a context normalises `fillStyle` to `#rrggbb`. */
function channelsOf(canvas: HTMLCanvasElement, colour: string): number[] {
  const context = canvas.getContext("2d");
  if (context) context.fillStyle = colour;
  const written = typeof context?.fillStyle === "string" ? context.fillStyle : "#000000";
  return [1, 3, 5].map((at) => parseInt(written.slice(at, at + 2), 16));
}
