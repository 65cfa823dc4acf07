// Decides where houses, trees, ponds and plants stand, by dart throwing on a lattice. Every choice is a hash of the lattice
// point and of the nodes' positions, so a board always has the same scenery.
import { distanceToSegment } from "../../core/geometry.ts";
import type { Drawing, Point } from "../../core/types.ts";

/** Lengths are in drawing units. */
export interface Prop {
  kind: "house" | "tree" | "pond" | "plant";
  at: Point;
  /** The prop lies within this distance of `at`. */
  radius: number;
  /** Chooses among the pictures of its kind, from 0 to 1. */
  variant: number;
  isInPark: boolean;
}

/** The points within `reach` of a segment, which props keep clear of. */
export type Obstacle = [from: Point, to: Point, reach: number];

const STEP = 0.07;
/** How far the scenery goes beyond the board. */
const MARGIN = 3;
/** Clearances are only measured up to this. */
const FAR = 0.8;
const [HOUSE_RADIUS, TREE_RADIUS, POND_RADIUS, PLANT_RADIUS] = [0.2, 0.125, 0.33, 0.06];

/** A number from 0 to 1. The multipliers are those of MurmurHash3's finaliser. */
export function hash(...numbers: number[]): number {
  let state = 1;
  for (const number of numbers) {
    state = Math.imul(state ^ (state >>> 16) ^ number, 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  }
  return ((state ^ (state >>> 16)) >>> 0) / 2 ** 32;
}

export const isClearOf = (obstacles: Obstacle[], { at, radius }: Prop) =>
  obstacles.every(([from, to, reach]) => distanceToSegment(at, from, to) >= reach + radius);

/** `parkShare` runs from 0, for houses along every road, to 1, for none. The props are listed from back to front. */
export function layOutProps({ places, bounds }: Drawing, obstacles: Obstacle[], parkShare: number): Prop[] {
  const seed = 2 ** 31 * places.reduce((sum, { at }) => hash(sum * 2 ** 31, at[0] * 100, at[1] * 100), 0);
  const lattice = (corner: Point, margin: number) =>
    corner.map((value) => Math.round((value + margin) / STEP)) as Point;
  const [[left, top], [right, bottom]] = [lattice(bounds[0], -MARGIN), lattice(bounds[1], MARGIN)];
  const indexOf = (x: number, y: number) => (y - top) * (right - left + 1) + x - left;
  const clearance = new Float32Array(indexOf(right, bottom) + 1).fill(FAR);

  function occupy([from, to, reach]: Obstacle, range: number): void {
    const low = (axis: 0 | 1) => Math.floor((Math.min(from[axis], to[axis]) - reach - range) / STEP);
    const high = (axis: 0 | 1) => (Math.max(from[axis], to[axis]) + reach + range) / STEP;
    for (let y = Math.max(low(1), top); y <= Math.min(high(1), bottom); y++) {
      for (let x = Math.max(low(0), left); x <= Math.min(high(0), right); x++) {
        const gap = distanceToSegment([x * STEP, y * STEP], from, to) - reach;
        clearance[indexOf(x, y)] = Math.min(clearance[indexOf(x, y)] ?? 0, gap);
      }
    }
  }
  for (const obstacle of obstacles) occupy(obstacle, FAR);

  // Two crossed waves with seeded phases make patches of park, about two streets across.
  const [first, second] = [7 * hash(seed, 1), 7 * hash(seed, 2)];
  const greenness = ([x, y]: Point) =>
    0.5 + 0.25 * (Math.sin(1.9 * x + 0.8 * y + first) + Math.sin(2.1 * y - 0.9 * x + second));

  const darts: { prop: Prop; index: number; rank: number }[] = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const [index, luck] = [indexOf(x, y), hash(seed, x, y)];
      const [gap = 0, at] = [clearance[index], [x * STEP, y * STEP] as Point];
      const depth = greenness(at) + parkShare - 1;
      const dart = (kind: Prop["kind"], radius: number, rank: number) => {
        const isInPark = depth > 0 && kind === "tree";
        const prop = { kind, at, radius, variant: hash(y, x, seed), isInPark };
        darts.push({ prop, index, rank: rank + hash(x, seed, y) });
      };
      if (gap < TREE_RADIUS) continue;
      if (depth > 0.1 && gap > 0.45 && gap < 0.6 && luck < 0.006) dart("pond", POND_RADIUS, 0);
      else if (depth < 0 && gap > HOUSE_RADIUS && gap < 0.29 && luck < 0.3) dart("house", HOUSE_RADIUS, 1);
      else if (luck > 1 - (gap < 0.7 ? (depth > 0 ? 0.14 : 0.02) : depth > 0.1 ? 0.05 : 0.001))
        dart("tree", TREE_RADIUS * (1 + 0.3 * hash(x, y)), 2);
      else if (luck > 0.5 && luck < (gap < FAR - STEP ? 0.53 : 0.504)) dart("plant", PLANT_RADIUS, 3);
    }
  }
  const props: Prop[] = [];
  for (const { prop, index } of darts.sort((one, other) => one.rank - other.rank)) {
    if ((clearance[index] ?? 0) < prop.radius) continue;
    props.push(prop);
    occupy([prop.at, prop.at, prop.radius * (prop.kind === "pond" ? 1.5 : 1)], POND_RADIUS);
  }
  return props.sort((one, other) => one.at[1] - other.at[1]);
}
