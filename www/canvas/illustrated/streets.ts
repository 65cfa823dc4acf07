// Draws a graph as streets and junctions, with a bridge where two edges cross.
import { distance } from "../../core/geometry.ts";
import type { Point } from "../../core/types.ts";
import { toScreen } from "../camera.ts";
import { along, lengthOf, type RoadNetwork, segmentsOf } from "../road-network.ts";
import { paintDisc, paintPath, type Style, type Surface } from "../surface.ts";
import { paintFigure } from "./figure.ts";
import type { Obstacle } from "./prop-layout.ts";
import type { Terrain } from "./theme.ts";

/** In drawing units. */
export const [ROAD_WIDTH, KERB_WIDTH, JUNCTION_RADIUS] = [0.2, 0.028, 0.2];
/** Below this scale, in pixels to a drawing unit, the roads need a darker kerb to stand out. */
const FAINT_SCALE = 36;
/** Scenery leaves this much room around a place, for the piece that stands on it. */
const PIECE_CLEARANCE = 0.31;

/** Strokes polylines of the drawing as one shape. The width and the dashes are in drawing units. */
export function paintLines(surface: Surface, lines: Point[][], style: Style, dashes: number[] = []): void {
  const { context, transform } = surface;
  context.setLineDash(dashes.map((dash) => dash * transform.scale));
  paintPath(surface, { ...style, width: (style.width ?? 0) * transform.scale }, (path) => {
    for (const line of lines)
      for (const [index, point] of line.entries())
        path[index ? "lineTo" : "moveTo"](...toScreen(transform, point));
  });
  context.setLineDash([]);
}

/** Paints a disc of a radius in drawing units on each place. */
export function paintOnPlaces(
  surface: Surface,
  { drawing }: RoadNetwork,
  radius: number,
  style: Style,
): void {
  const { transform } = surface;
  for (const { at } of drawing.places)
    paintDisc(surface, toScreen(transform, at), radius * transform.scale, style);
}

export function paintOneWayArrows(surface: Surface, { roads, drawing }: RoadNetwork): void {
  const { transform } = surface;
  for (const { line } of drawing.directed ? roads : []) {
    const length = lengthOf(line);
    for (const share of drawing.junctions.length > 0 ? [0.22, 0.78] : length > 1.5 ? [0.33, 0.67] : [0.5]) {
      const { at, angle } = along(line, share * length);
      const size = Math.max(transform.scale * 0.125, 6);
      paintFigure(
        surface,
        [["M-20-3.5h20v-8l20 11.5l-20 11.5v-8h-20z", "muted"]],
        toScreen(transform, at),
        size,
        angle,
      );
    }
  }
}

/** Paints each road that passes over another again, from just before its first crossing to just after its last. */
export function paintBridges(
  surface: Surface,
  { crossings }: RoadNetwork,
  width: number,
  rail: string,
): void {
  const { context, palette } = surface;
  context.lineCap = "butt";
  for (const road of new Set(crossings.map(({ upper }) => upper))) {
    const { line } = road;
    const marks = crossings
      .filter(({ upper }) => upper === road)
      .map(({ at }) => distance(line[0] ?? at, at));
    const start = Math.max(Math.min(...marks) - 1.2 * width, JUNCTION_RADIUS);
    const end = Math.min(Math.max(...marks) + 1.2 * width, lengthOf(line) - JUNCTION_RADIUS);
    for (const [stroke, rim, overlap] of [
      [palette.shadow, 0.13, 0],
      [rail, 2 * KERB_WIDTH, 0],
      [palette.road, 0, 0.02],
    ] as const)
      paintLines(surface, [line], { stroke, width: width + rim }, [
        0,
        start - overlap,
        end - start + 2 * overlap,
        1000,
      ]);
  }
  context.lineCap = "round";
}

export function obstaclesOf(
  roads: RoadNetwork,
  lines: Point[][],
  roadReach: number,
  placeReach: number,
): Obstacle[] {
  return [
    ...lines.flatMap(segmentsOf).map((ends): Obstacle => [...ends, roadReach]),
    ...roads.drawing.places.map(({ at }): Obstacle => [at, at, placeReach]),
  ];
}

export const streets: Terrain = {
  obstacles: (roads, lines) => obstaclesOf(roads, lines, ROAD_WIDTH / 2 + 2 * KERB_WIDTH, PIECE_CLEARANCE),
  paint(surface, roads) {
    const { palette, transform } = surface;
    const lines = roads.roads.map(({ line }) => line);
    for (const [colour, rim] of [
      [
        transform.scale < FAINT_SCALE ? palette.rail : palette.kerb,
        Math.max(KERB_WIDTH, Math.min(1.6 / transform.scale, 0.05)),
      ],
      [palette.road, 0],
    ] as const) {
      paintLines(surface, lines, { stroke: colour, width: ROAD_WIDTH + 2 * rim });
      paintOnPlaces(surface, roads, JUNCTION_RADIUS + rim, { fill: colour });
    }
    if (!roads.drawing.directed)
      paintLines(surface, lines, { stroke: palette.marking, width: 0.016 }, [0.06, 0.08]);
    paintBridges(surface, roads, ROAD_WIDTH, palette.rail);
    paintOneWayArrows(surface, roads);
    paintOnPlaces(surface, roads, JUNCTION_RADIUS, { fill: palette.road });
    paintOnPlaces(surface, roads, JUNCTION_RADIUS * 0.68, {
      stroke: palette.marking,
      width: 0.02 * transform.scale,
    });
  },
};
