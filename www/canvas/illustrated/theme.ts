// What sets one scenery apart from another.
import type { Point, Side } from "../../core/types.ts";
import type { RoadNetwork } from "../road-network.ts";
import type { SceneFrame } from "../scene-painter.ts";
import type { Surface } from "../surface.ts";
import type { Costume } from "./characters.ts";
import type { Obstacle } from "./prop-layout.ts";

export interface IllustratedFrame extends SceneFrame {
  roads: RoadNetwork;
  /** In seconds, for ambient motion. */
  time: number;
}

/** One way to draw a board's places and edges. */
export interface Terrain {
  paint(surface: Surface, roads: RoadNetwork): void;
  /** What the scenery must not cover, given the lines of the edges. */
  obstacles(roads: RoadNetwork, lines: Point[][]): Obstacle[];
}

export interface Theme {
  terrain: Terrain;
  /** See `layOutProps`. */
  parkShare: number;
  /** Whether houses line the roads. By default they do. */
  hasHouses?: boolean;
  costumes: Record<Side, Costume>;
  hasAmbientMotion?: boolean;
  /** The roles that this theme paints or leaves out. The plain look paints the others. */
  ownRoles?: string[];
  /** Paints under the marks on the roads. Returns whether a move is still being animated. */
  paintAtmosphere?(frame: IllustratedFrame): boolean;
  /** Paints over the marks on the roads, and under the pieces. */
  paintObjects?(frame: IllustratedFrame): void;
  /** Replaces the labels. */
  paintCaptions?(frame: IllustratedFrame): void;
}
