// Draws annotations as SVG over a board's canvas. They have a casing, so that they read on any scenery and in any look.
import type { Point } from "../core/types.ts";
import type { Annotation } from "./annotation.ts";
import { toScreen, type Transform } from "./camera.ts";
import { pieceRadius } from "./surface.ts";

/** More marks than this explain nothing, and would make panning slow. */
const MAX_ANNOTATIONS = 1500;

interface Props {
  annotations: Annotation[];
  transform: Transform;
  /** Where a place is in the drawing. */
  pointOf: (place: number) => Point;
  /** Whether the places are the cells of a map, which lie too close together for marks of a piece's size. */
  isOnCells: boolean;
}

const polyline = (points: Point[]) => `M${points.map((point) => point.join(" ")).join("L")}`;

function arrowPath([x, y]: Point, [u, v]: Point, gap: number, head: number): string {
  const [angle, length] = [Math.atan2(v - y, u - x), Math.hypot(u - x, v - y)];
  const back = (from: Point, by: number, turn = 0): Point => [
    from[0] - by * Math.cos(angle + turn),
    from[1] - by * Math.sin(angle + turn),
  ];
  const margin = Math.min(gap, length * 0.3);
  const tip = back([u, v], margin);
  return (
    polyline([back([x, y], -margin), tip]) + polyline([back(tip, head, 0.55), tip, back(tip, head, -0.55)])
  );
}

function Stroke({ path, class: className }: { path: string; class: string }) {
  return (
    <g class={className}>
      <path class="casing" d={path} />
      <path d={path} />
    </g>
  );
}

export function AnnotationLayer({ annotations, transform, pointOf, isOnCells }: Props) {
  const radius = isOnCells ? Math.max(transform.scale * 0.4, 3) : pieceRadius(transform);
  const width = Math.min(Math.max(radius * 0.17, 2), 4.5);
  const centreOf = (place: number) => toScreen(transform, pointOf(place));

  function shapeOf(annotation: Annotation) {
    switch (annotation.kind) {
      case "ring": {
        const [[x, y], size] = [centreOf(annotation.place), radius * (isOnCells ? 1 : 1.2)];
        const path = `M${x - size} ${y}a${size} ${size} 0 1 0 ${2 * size} 0a${size} ${size} 0 1 0 ${-2 * size} 0`;
        return <Stroke class={`ring ${annotation.tone}`} path={path} />;
      }
      case "cross": {
        const [[x, y], size] = [centreOf(annotation.place), radius * 0.55];
        const path = `M${x - size} ${y - size}L${x + size} ${y + size}M${x - size} ${y + size}L${x + size} ${y - size}`;
        return <Stroke class="cross bad" path={path} />;
      }
      case "arrow": {
        const { from, to, tone, isThin } = annotation;
        const path = arrowPath(
          centreOf(from),
          centreOf(to),
          radius * (isThin ? 0.9 : 1.2),
          width * (isThin ? 2.4 : 3.4),
        );
        return <Stroke class={`arrow ${tone} ${isThin ? "thin" : ""}`} path={path} />;
      }
      case "path":
        return <Stroke class={`path ${annotation.tone}`} path={polyline(annotation.places.map(centreOf))} />;
      case "tag": {
        const [[x, y], size] = [centreOf(annotation.place), Math.min(Math.max(radius * 0.6, 9), 15)];
        const shift = annotation.isBeside ? radius * 0.6 + size * 0.6 : 0;
        return (
          <g class={`label ${annotation.tone}`} transform={`translate(${x + shift} ${y - shift})`}>
            <circle r={size} />
            <text font-size={size * (annotation.text.length > 2 ? 0.9 : 1.2)}>{annotation.text}</text>
          </g>
        );
      }
      case "runner": {
        const points = annotation.places.map(centreOf);
        const style = {
          // A path needs two points, even for a runner who stays.
          offsetPath: `path("${polyline([...points, ...points.slice(-1)])}")`,
          animationDuration: `${annotation.milliseconds}ms`,
        };
        return (
          <g key={String(annotation.places)} class="runner" style={style}>
            <g transform={`scale(${radius / 12})`}>
              <rect x="-10" y="-10" width="20" height="20" rx="6" />
              <path d="M-6.5-2h13" />
              <circle cx="-3.5" cy="-2" r="1.7" />
              <circle cx="3.5" cy="-2" r="1.7" />
            </g>
          </g>
        );
      }
    }
  }

  return (
    <svg class="annotations" aria-hidden="true" style={{ "--stroke": `${width}px` }}>
      {annotations.slice(0, MAX_ANNOTATIONS).map(shapeOf)}
    </svg>
  );
}
