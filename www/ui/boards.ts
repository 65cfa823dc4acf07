// The named boards on offer. Rust builds them, and decides which sizes are allowed.

import type { On } from "../core/types.ts";

export interface Family {
  title: string;
  /** A name to start from. Its numbers are the sizes, then any seed. */
  example: string;
  sizes?: string[];
  isSeeded?: boolean;
  /** Where the pieces stand, for a board that is made for one or the other. */
  on?: On;
}

export const BOARD_GROUPS: Record<string, Record<string, Family>> = {
  "Famous graphs": {
    petersen: { title: "Petersen", example: "petersen" },
    dodecahedron: { title: "Dodecahedron", example: "dodecahedron" },
    heawood: { title: "Heawood", example: "heawood" },
    robertson: { title: "Robertson", example: "robertson" },
  },
  Families: {
    path: { title: "Path", example: "path-9", sizes: ["Nodes"] },
    cycle: { title: "Cycle", example: "cycle-10", sizes: ["Nodes"] },
    star: { title: "Star", example: "star-6", sizes: ["Leaves"] },
    complete: { title: "Complete", example: "complete-6", sizes: ["Nodes"] },
    grid: { title: "Grid", example: "grid-4x5", sizes: ["Rows", "Columns"] },
    torus: { title: "Torus", example: "torus-5x5", sizes: ["Rows", "Columns"] },
    hypercube: { title: "Hypercube", example: "hypercube-4", sizes: ["Dimensions"] },
    "binary-tree": { title: "Binary tree", example: "binary-tree-15", sizes: ["Nodes"] },
  },
  Random: {
    tree: { title: "Random tree", example: "tree-20-1", sizes: ["Nodes"], isSeeded: true },
    random: { title: "Random graph", example: "random-16-1", sizes: ["Nodes"], isSeeded: true },
    branching: { title: "Branching tree", example: "branching-5-3", sizes: ["Depth"], isSeeded: true },
    "deleted-grid": {
      title: "Deleted grid",
      example: "deleted-grid-5x5-1",
      sizes: ["Rows", "Columns"],
      isSeeded: true,
    },
  },
  Places: {
    "search-example": { title: "Example 3.13", example: "search-example" },
    floorplan: {
      title: "Floorplan",
      example: "floorplan-4x5-25-1",
      sizes: ["Rows", "Columns", "% loops"],
      isSeeded: true,
      on: "nodes",
    },
    maze: {
      title: "Maze",
      example: "maze-4x5-0-1",
      sizes: ["Rows", "Columns", "% loops"],
      isSeeded: true,
      on: "edges",
    },
    courtyard: { title: "Courtyard", example: "courtyard" },
  },
};

export const FAMILIES = new Map(Object.values(BOARD_GROUPS).flatMap((group) => Object.entries(group)));

export function splitName(name: string): { key: string; numbers: number[] } {
  return { key: name.replace(/-?\d.*/, ""), numbers: (name.match(/\d+/g) ?? []).map(Number) };
}

export function joinName(key: string, numbers: number[]): string {
  const rest = Array.from(numbers, (number: number | undefined) => number ?? 0).join("-");
  return `${key}-${FAMILIES.get(key)?.example.match(/\dx\d/) ? rest.replace(/(\d)-/, "$1x") : rest}`;
}
