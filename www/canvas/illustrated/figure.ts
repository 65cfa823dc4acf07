// Small pictures, written as SVG path data in a square from -20 to 20.
import type { Point } from "../../core/types.ts";
import type { Palette, Surface } from "../surface.ts";

/** A colour is a name in the palette or a CSS colour. With a width the path is stroked, and otherwise filled. */
export type Part = [path: string, colour: string, width?: number];

const HALF_SIDE = 20;
const paths = new Map<string, Path2D>();

export const oval = (x: number, y: number, across: number, down = across) =>
  `M${x - across} ${y}a${across} ${down} 0 1 0 ${2 * across} 0a${across} ${down} 0 1 0 ${-2 * across} 0`;

export function paintParts({ context, palette }: Surface, parts: Part[]): void {
  for (const [data, colour, width] of parts) {
    const path = paths.get(data) ?? new Path2D(data);
    paths.set(data, path);
    context.fillStyle = context.strokeStyle = colour in palette ? palette[colour as keyof Palette] : colour;
    if (width) {
      context.lineWidth = width;
      context.stroke(path);
    } else context.fill(path);
  }
}

/** Runs `paint` in a figure's coordinates. */
export function inFigure(
  { context }: Surface,
  at: Point,
  radius: number,
  angle: number,
  paint: () => void,
): void {
  context.save();
  context.translate(...at);
  context.rotate(angle);
  context.scale(radius / HALF_SIDE, radius / HALF_SIDE);
  paint();
  context.restore();
}

export function paintFigure(surface: Surface, parts: Part[], at: Point, radius: number, angle = 0): void {
  inFigure(surface, at, radius, angle, () => paintParts(surface, parts));
}
