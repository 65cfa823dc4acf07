// The sceneries and the kinds of board that the first level does not need.
import type { Drawing } from "../../core/types.ts";
import { SEARCHER } from "./costumes.ts";
import { floorplan, hedgeMaze, squares } from "./enclosures.ts";
import { Mist } from "./mist.ts";
import { museum } from "./museum.ts";
import { night } from "./night.ts";
import type { Theme } from "./theme.ts";

export { TorchPainter } from "./torch.ts";

export function themeOf(scenery: "town" | "night" | "fog" | "museum", drawing: Drawing, town: Theme): Theme {
  const enclosure = drawing.walls.length > 0 ? floorplan : drawing.corridors ? hedgeMaze : undefined;
  if (scenery === "museum") return { ...museum, terrain: enclosure ?? museum.terrain };
  const terrain = enclosure ?? (drawing.map ? squares : town.terrain);
  const base = { ...town, terrain, hasHouses: terrain === town.terrain };
  if (scenery === "town") return base;
  if (scenery === "night") return { ...base, ...night };
  const mist = new Mist();
  return {
    ...base,
    parkShare: 0.5,
    costumes: { ...town.costumes, pursuer: SEARCHER },
    hasAmbientMotion: true,
    ownRoles: ["seen", "contaminated"],
    paintAtmosphere: (frame) => mist.paint(frame),
  };
}
