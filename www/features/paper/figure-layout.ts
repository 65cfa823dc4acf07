// The size of a board on paper, and where its labels go. Lengths are in millimetres.
import { distance } from "../../core/geometry.ts";
import type { Drawing, Point } from "../../core/types.ts";

/** The room beside a task's words, beside its answer alone, and across the page. All fit A4 and Letter. */
const BESIDE: Point = [100, 88];
const BESIDE_ANSWER: Point = [126, 130];
const BELOW: Point = [178, 165];
/** For a graph and for a map: the margin, and the gap between places that is ample, enough, and just legible. */
const GRAPH = { margin: 9, ample: 17, enough: 10.5, legible: 4.5 };
const MAP = { margin: 5, ample: 8, enough: 5.5, legible: 2.6 };
const NODE_RADIUS = 3.3;
/** No larger graph is legible, and comparing all its pairs would be slow. */
const MAX_NODES = 1500;
const DIRECTIONS = 24;
/** The edge of the page would cut off a label that hangs over. */
const OVERHANG_COST = 100;
/** A label straight above or below its node is the easiest to match with it. */
const UPRIGHT_BONUS = 10;

/** A longer name stands beside its node. */
export const fitsInNode = (name: string) => name.length <= 3;

export interface FigureLayout {
  size: Point;
  /** From the drawing's coordinates to the figure's. */
  place: (point: Point) => Point;
  /** The side of a map's cell. */
  cell: number;
  radius: number;
  /** Whether it needs the page's whole width. */
  isWide: boolean;
  isLegible: boolean;
}

/** The circles of a graph. In a game on edges, the places are the edges between them. */
export const nodesOf = ({ junctions, places }: Drawing) => (junctions.length > 0 ? junctions : places);

/** The gap that all but the closest tenth of the nodes have to their nearest neighbour. */
function usualGap(points: Point[]): number {
  if (points.length < 2 || points.length > MAX_NODES) return 1;
  const gaps = points.map((point, index) =>
    Math.min(...points.map((other, at) => (at === index ? Infinity : distance(point, other)))),
  );
  return Math.max(gaps.sort((one, other) => one - other)[Math.floor(gaps.length / 10)] ?? 1, 0.1);
}

export function figureLayout(drawing: Drawing): FigureLayout {
  const [[left, top], [right, bottom]] = drawing.bounds;
  const nodes = nodesOf(drawing);
  const { margin, ample, enough, legible } = drawing.map ? MAP : GRAPH;
  const gap = drawing.map ? drawing.cell : usualGap(nodes.map(({ at }) => at));
  const hasLongNames = !drawing.map && !nodes.every(({ label }) => fitsInNode(label));
  const roominess = hasLongNames ? 1.4 : 1;
  const [across, down] = [hasLongNames ? margin + 4 : margin, hasLongNames ? margin + 3 : margin];
  const scaleIn = ([width, height]: Point) =>
    Math.min(
      (width - 2 * across) / (right - left),
      (height - 2 * down) / (bottom - top),
      (ample * roominess) / gap,
    );
  const isWide = scaleIn(BESIDE) * gap < enough * roominess;
  const leastScale = (enough * roominess) / gap;
  const scale = isWide
    ? Math.min(scaleIn(BELOW), Math.max(leastScale, Math.min(scaleIn(BESIDE_ANSWER), 1.25 * leastScale)))
    : scaleIn(BESIDE);
  return {
    size: [(right - left) * scale + 2 * across, (bottom - top) * scale + 2 * down],
    place: ([x, y]) => [(x - left) * scale + across, (y - top) * scale + down],
    cell: drawing.cell * scale,
    radius: Math.min(NODE_RADIUS, 0.36 * gap * scale),
    isWide,
    isLegible: scale * gap >= legible && nodes.length <= MAX_NODES,
  };
}

/** The centre for a box that touches a node, inside the figure and as far as possible from the points that are taken. */
export function clearestSpot(
  node: Point,
  radius: number,
  [width, height]: Point,
  taken: Point[],
  figure: Point,
): Point {
  const near = taken.filter((point) => distance(point, node) < radius + width + height + 4);
  let [best, most] = [node, -Infinity];
  for (let turn = 0; turn < DIRECTIONS; turn++) {
    const [right, up] = [
      Math.sin((2 * Math.PI * turn) / DIRECTIONS),
      Math.cos((2 * Math.PI * turn) / DIRECTIONS),
    ];
    const reach = radius + Math.min(width / 2 / Math.abs(right), height / 2 / Math.abs(up));
    const [x, y] = [node[0] + right * reach, node[1] - up * reach];
    const gaps = near.map(([u, v]) => Math.max(Math.abs(u - x) - width / 2, Math.abs(v - y) - height / 2));
    const overhang = Math.max(
      width / 2 - x,
      x + width / 2 - figure[0],
      height / 2 - y,
      y + height / 2 - figure[1],
      0,
    );
    const room = gaps.reduce(
      (sum, gap) => sum - Math.max(3 - gap, 0) ** 2,
      UPRIGHT_BONUS * Math.abs(up) - OVERHANG_COST * overhang,
    );
    if (room > most + 1e-6) [best, most] = [[x, y], room];
  }
  return best;
}
