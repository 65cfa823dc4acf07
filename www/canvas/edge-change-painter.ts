// Marks the edges that the player has built or closed, in either look.
import { distance } from "../core/geometry.ts";
import type { Point } from "../core/types.ts";
import { toScreen } from "./camera.ts";
import { type Part, paintFigure } from "./illustrated/figure.ts";
import { mix } from "./road-network.ts";
import type { SceneFrame } from "./scene-painter.ts";
import { paintPath, pieceRadius } from "./surface.ts";

const BARRIER: Part[] = [
  ["M-14 0v14M14 0v14", "muted", 3.5],
  ["M-20-8h40v12h-40z", "#fff", 3.5],
  ["M-20-8h40v12h-40z", "#d43a3a"],
  ["M-10-8h7l-6 12h-7zM4-8h7l-6 12h-7zM18-8h2v10l-1 2h-7z", "#fff"],
];

export function paintEdgeChanges({ surface, drawing, interaction, centreOf }: SceneFrame): void {
  const { context, palette, transform } = surface;
  const radius = pieceRadius(transform);
  const endsOf = (edges: [number, number][] = []) =>
    edges.flatMap((edge): [Point, Point][] => {
      const [from, to] = edge.map(centreOf);
      return from && to ? [[from, to]] : [];
    });
  /** The stroke stops short of both places. */
  const stroke = (from: Point, via: Point, to: Point, colour: string, width: number, alpha: number) => {
    const control = mix(mix(from, to, 0.5), via, 2);
    const shortOf = (end: Point) => mix(end, control, Math.min(radius / distance(end, control), 0.8));
    paintPath(surface, { stroke: colour, width, alpha }, (path) => {
      path.moveTo(...shortOf(from));
      path.quadraticCurveTo(...control, ...shortOf(to));
    });
  };
  for (const ends of endsOf(interaction.addedEdges)) {
    const isEnd = (point: Point) => ends.some((end) => distance(end, toScreen(transform, point)) < 0.01);
    const curve = drawing.curves.find(({ from, to }) => isEnd(from) && isEnd(to));
    const via = curve ? toScreen(transform, curve.via) : mix(...ends, 0.5);
    stroke(ends[0], via, ends[1], palette.best, radius * 0.5, 0.55);
  }
  for (const [from, to] of endsOf(interaction.removedEdges)) {
    const middle = mix(from, to, 0.5);
    context.setLineDash([radius * 0.2, radius * 0.45]);
    stroke(from, middle, to, palette.muted, radius * 0.18, 0.5);
    context.setLineDash([]);
    paintFigure(surface, BARRIER, middle, radius * 0.65);
  }
}
