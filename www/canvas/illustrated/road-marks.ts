// Paints what happens on the roads: the legal moves, the last move, and roads that were built or closed.
import { paintDisc } from "../surface.ts";
import { JUNCTION_RADIUS, paintLines, ROAD_WIDTH } from "./streets.ts";
import type { IllustratedFrame } from "./theme.ts";

export function paintLegalMoves({
  surface,
  roads,
  scene,
  interaction,
  visibleCentreOf,
}: IllustratedFrame): void {
  const { destinations, activePiece, hovered, cursor, isPlacing, side = "pursuer" } = interaction;
  const [colour, { scale }] = [surface.palette[side], surface.transform];
  const from = scene.pieces[activePiece ?? -1]?.place ?? undefined;
  const rivals = scene.pieces.filter((piece) => piece.side !== side).map(({ place }) => place);
  const pointed = [...destinations].filter((place) => place === (hovered ?? cursor));
  if (from !== undefined && !isPlacing) {
    for (const places of [[...destinations], pointed]) {
      const routes = places.map((place) => roads.route(from, place, rivals) ?? []);
      paintLines(surface, routes, { stroke: colour, width: ROAD_WIDTH, alpha: 0.26 });
    }
  }
  const marked = new Set(scene.halos.filter(({ role }) => role.kind !== "seen").map(({ place }) => place));
  for (const place of destinations) {
    const [centre, isPointed] = [visibleCentreOf(place), pointed.includes(place)];
    if (!centre || (place === from && !isPlacing)) continue;
    const radius = Math.max(JUNCTION_RADIUS * scale * (isPointed ? 1.1 : 0.92), 3.5);
    const width = Math.max(scale * (isPlacing && !isPointed ? 0.015 : 0.035), 1.5);
    // Fog or a zone on the place must show through.
    if (!isPlacing && !marked.has(place)) paintDisc(surface, centre, radius, { fill: surface.palette.road });
    paintDisc(surface, centre, radius, { fill: colour, alpha: isPointed ? 0.5 : isPlacing ? 0.08 : 0.2 });
    paintDisc(surface, centre, radius, { stroke: colour, width });
  }
}

/** Footprints show where the pieces came from. */
export function paintFootprints({ surface, roads, scene }: IllustratedFrame): void {
  for (const { places, role } of scene.paths) {
    if (role.kind !== "last_move") continue;
    const rivals = scene.pieces.filter(({ side }) => side !== role.side).map(({ place }) => place);
    const route = roads.route(places[0] ?? 0, places[1] ?? 0, rivals) ?? [];
    paintLines(
      surface,
      [route],
      { stroke: surface.palette[role.side], width: 0.055, alpha: 0.6 },
      [0.001, 0.139],
    );
  }
}
