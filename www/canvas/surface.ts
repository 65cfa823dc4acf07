// The drawing surface that painters receive (context, transform, palette and size), and the primitive shapes.
import type { Point } from "../core/types.ts";
import type { Transform } from "./camera.ts";

const COLOURS = [
  "board",
  "text",
  "muted",
  "edge",
  "wall",
  "floor",
  "pursuer",
  "on-pursuer",
  "evader",
  "on-evader",
  "safe",
  "unsafe",
  "in_reach",
  "seen",
  "fog",
  "best",
  "on-best",
  "problem",
  // Only an element within a scenery has these.
  "ground",
  "road",
  "kerb",
  "marking",
  "grass",
  "leaf",
  "pine",
  "water",
  "facade",
  "roof-1",
  "roof-2",
  "roof-3",
  "window",
  "timber",
  "shadow",
  "lamp",
  "rail",
  "lit",
  "pursuer-shade",
  "evader-shade",
  "label",
  "masonry",
  "carpet",
  "fog-crest",
] as const;

export type Palette = Record<(typeof COLOURS)[number], string> & { font: string };

/** The colours live in the style sheet, as variables. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return { ...Object.fromEntries(colours), font: style.fontFamily } as Palette;
}

export interface Surface {
  context: CanvasRenderingContext2D;
  transform: Transform;
  palette: Palette;
  size: Point;
}

// On a crowded board, nodes and pieces take a larger share of the space, to stay legible.
/** Where a place is on the screen, or nothing if it need not be painted. */
export type CentreOf = (place: number) => Point | undefined;

export const nodeRadius = ({ scale }: Transform) =>
  Math.min(Math.max(scale * 0.2, Math.min(scale * 0.3, 12), 1), 24);
export const pieceRadius = ({ scale }: Transform) =>
  Math.min(Math.max(scale * 0.28, Math.min(scale * 0.42, 16), 8), 32);
export const lineWidth = ({ scale }: Transform) => Math.min(Math.max(0.5 + scale * 0.018, 0.6), 2.5);

/** Sizes the canvas for the screen's pixel ratio, and clears it. */
export function clearSurface(
  canvas: HTMLCanvasElement,
  size: Point,
  transform: Transform,
  palette: Palette,
): Surface {
  const [width, height] = [Math.round(size[0] * devicePixelRatio), Math.round(size[1] * devicePixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, size[0] + 1, size[1] + 1);
  Object.assign(context, {
    lineCap: "round",
    lineJoin: "round",
    textAlign: "center",
    textBaseline: "middle",
  });
  return { context, transform, palette, size };
}

export function isVisible({ size }: Surface, [x, y]: Point): boolean {
  const slack = 80;
  return x > -slack && y > -slack && x < size[0] + slack && y < size[1] + slack;
}

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  alpha?: number;
}

/** Fills and strokes the path that `trace` makes. */
export function paintPath(
  { context }: Surface,
  { fill, stroke, width = 1, alpha = 1 }: Style,
  trace: (path: CanvasRenderingContext2D) => void,
): void {
  context.beginPath();
  trace(context);
  context.globalAlpha = alpha;
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    Object.assign(context, { strokeStyle: stroke, lineWidth: width });
    context.stroke();
  }
  context.globalAlpha = 1;
}

export function paintDisc(surface: Surface, [x, y]: Point, radius: number, style: Style): void {
  // At this size a square looks the same as a circle, and is much faster to draw.
  paintPath(surface, style, (path) =>
    radius < 3
      ? path.rect(x - radius, y - radius, 2 * radius, 2 * radius)
      : path.arc(x, y, radius, 0, 2 * Math.PI),
  );
}

export function paintArrowhead(
  surface: Surface,
  [x, y]: Point,
  angle: number,
  length: number,
  fill: string,
  alpha = 1,
): void {
  paintPath(surface, { fill, alpha }, (path) => {
    path.moveTo(x, y);
    for (const side of [-0.42, 0.42])
      path.lineTo(x - length * Math.cos(angle + side), y - length * Math.sin(angle + side));
  });
}

export function setFont({ context, palette }: Surface, pixels: number, weight: number): void {
  context.font = `${weight} ${pixels.toFixed(1)}px ${palette.font}`;
}

export function paintTag(
  surface: Surface,
  [x, y]: Point,
  text: string,
  style: Style,
  textColour: string,
): void {
  const height = Math.min(Math.max(surface.transform.scale * 0.2, 15), 22);
  setFont(surface, height * 0.7, 700);
  const width = Math.max(height, surface.context.measureText(text).width + height * 0.5);
  paintPath(surface, style, (path) =>
    path.roundRect(x - width / 2, y - height / 2, width, height, height / 2),
  );
  surface.context.fillStyle = textColour;
  surface.context.fillText(text, x, y + 0.5);
}

/** Outlines the place under the keyboard's cursor. */
export function paintCursor(surface: Surface, [x, y]: Point): void {
  const reach = pieceRadius(surface.transform) * 1.3;
  paintPath(surface, { stroke: surface.palette.text, width: 2.5 }, (path) =>
    path.roundRect(x - reach, y - reach, 2 * reach, 2 * reach, reach / 3),
  );
}
