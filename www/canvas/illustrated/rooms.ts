// Draws a graph as a museum: a room on each place, and a corridor with a carpet along each edge.
import { distanceToSegment } from "../../core/geometry.ts";
import type { Point } from "../../core/types.ts";
import { type RoadNetwork, segmentsOf } from "../road-network.ts";
import type { Surface } from "../surface.ts";
import { paintBox } from "./enclosures.ts";
import { hash } from "./prop-layout.ts";
import { obstaclesOf, paintBridges, paintLines, paintOneWayArrows } from "./streets.ts";
import type { Terrain } from "./theme.ts";

/** In drawing units. A room's reach is half its side. */
const [MAX_REACH, MIN_REACH, WALL, CORRIDOR_WIDTH] = [0.42, 0.17, 0.045, 0.28];
const TILES = 6;

const reaches = new WeakMap<RoadNetwork, number[]>();

/** Each room is as large as it can be without touching another room, or a corridor that is not its own. */
export function roomReaches(network: RoadNetwork): number[] {
  const { places } = network.drawing;
  const found =
    reaches.get(network) ??
    places.map(({ at }, place) => {
      let reach = MAX_REACH;
      for (const [other, spot] of places.entries()) {
        const gap = Math.max(Math.abs(spot.at[0] - at[0]), Math.abs(spot.at[1] - at[1]));
        if (other !== place) reach = Math.min(reach, gap / 2 - 1.8 * WALL);
      }
      for (const { from, to, line } of network.drawing.map ? [] : network.roads) {
        for (const ends of from === place || to === place ? [] : segmentsOf(line))
          reach = Math.min(reach, (distanceToSegment(at, ...ends) - CORRIDOR_WIDTH / 2 - WALL) / Math.SQRT2);
      }
      return Math.max(reach, MIN_REACH);
    });
  reaches.set(network, found);
  return found;
}

function paintRoom(surface: Surface, [x, y]: Point, reach: number, place: number): void {
  const { palette } = surface;
  const tile = (2 * reach) / TILES;
  paintBox(
    surface,
    [
      [x, y],
      [x, y],
    ],
    reach,
    0.02,
    { fill: palette.road },
  );
  for (let row = 0; row < TILES; row++) {
    for (let column = row % 2; column < TILES; column += 2) {
      const centre: Point = [x - reach + (column + 0.5) * tile, y - reach + (row + 0.5) * tile];
      paintBox(surface, [centre, centre], tile / 2, 0, { fill: palette.marking, alpha: 0.55 });
    }
  }
  // Pictures hang near the corners of the side walls, where no door is.
  for (const [index, side] of [-1, 1].entries()) {
    const fill =
      palette[(["roof-1", "roof-2", "pine"] as const)[Math.floor(3 * hash(place, index))] ?? "pine"];
    const [u, v] = [x + side * (reach - 0.018), y + reach * (hash(index, place, 1) < 0.5 ? -0.68 : 0.68)];
    paintBox(
      surface,
      [
        [u, v - reach * 0.14],
        [u, v + reach * 0.14],
      ],
      0.016,
      0,
      { fill },
    );
  }
}

export const rooms: Terrain = {
  obstacles: (roads, lines) => obstaclesOf(roads, lines, 0.45, 0.82),
  paint(surface, roads) {
    const { palette, context, transform } = surface;
    const [lines, reach] = [roads.roads.map(({ line }) => line), roomReaches(roads)];
    const paintWalls = (colour: string) => {
      paintLines(surface, lines, { stroke: colour, width: CORRIDOR_WIDTH + 2 * WALL });
      for (const [place, { at }] of roads.drawing.places.entries())
        paintBox(surface, [at, at], (reach[place] ?? 0) + WALL, WALL * 1.4, { fill: colour });
    };
    paintLines(surface, lines, { stroke: palette.facade, width: 0.66 });
    for (const [place, { at }] of roads.drawing.places.entries())
      paintBox(surface, [at, at], (reach[place] ?? 0) + 0.15, 0.16, { fill: palette.facade });
    context.save();
    context.translate(0.02 * transform.scale, 0.05 * transform.scale);
    paintWalls(palette.shadow);
    context.restore();
    paintWalls(palette.kerb);
    paintLines(surface, lines, { stroke: palette.road, width: CORRIDOR_WIDTH });
    for (const [place, { at }] of roads.drawing.places.entries())
      paintRoom(surface, at, reach[place] ?? 0, place);
    paintLines(surface, lines, { stroke: palette.carpet, width: 0.13 });
    paintBridges(surface, roads, CORRIDOR_WIDTH, palette.kerb);
    paintOneWayArrows(surface, roads);
  },
};
