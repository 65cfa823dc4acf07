// The preset boards. The last group holds counterexamples to theorems of Basilico, Gatti and Amigoni.
import type { GameOf, GraphSpec, Point, Scenario, Target } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { PATROL_START } from "./start.ts";

type Setup = Pick<Scenario, "board" | "graph" | "map" | "game">;

const targetsWithTimes = (times: Record<number, number>): Target[] =>
  Object.entries(times).map(([node, time]) => ({ node: Number(node), time }));
const patrol = (targets: Target[], rest: Partial<GameOf<"patrol">> = {}): GameOf<"patrol"> => ({
  kind: "patrol",
  targets,
  ...rest,
});
const targetsWithValues = (
  ...rows: [node: number, value: number, toIntruder: number, time: number][]
): Target[] => rows.map(([node, value, intruder_value, time]) => ({ node, value, intruder_value, time }));

/** Every node of each layer leads to every node of the next. */
function layeredGraph(sizes: number[], isLoop: boolean, timeOf: (size: number) => number): Setup {
  const nodes = sizes.flatMap((size, layer) =>
    Array.from({ length: size }, (_, rank) => ({ layer, size, rank })),
  );
  const follows = (from: number, to: number) => to === (isLoop ? (from + 1) % sizes.length : from + 1);
  const edges = nodes.flatMap((from, tail) =>
    nodes.flatMap((to, head): [number, number][] => (follows(from.layer, to.layer) ? [[tail, head]] : [])),
  );
  const positions = nodes.map(({ layer, size, rank }): Point => {
    const along = 2 * rank - size + 1;
    return isLoop ? (layer % 2 ? [(2 - layer) * 8, along] : [along, (layer - 1) * 8]) : [along, 2.5 * layer];
  });
  return {
    graph: { nodes: nodes.length, edges, positions, ...(isLoop && { directed: true }) },
    game: patrol(nodes.map(({ size }, node) => ({ node, time: timeOf(size) }))),
  };
}

/** Named rooms in a row, or with `isLoop` in a ring. */
function rooms(labels: string[], positions: Point[], isLoop: boolean): GraphSpec {
  const edges = labels.map((_, room): [number, number] => [room, (room + 1) % labels.length]);
  return { nodes: labels.length, edges: isLoop ? edges : edges.slice(0, -1), labels, positions };
}

export function presetBoards(): Record<"places" | "counterexamples", Record<string, Setup>> {
  const { board, game } = PATROL_START;
  const row = [0, 1, 2, 3, 4].map((x): Point => [x, 0]);
  const square = [0, 1, 2, 5, 8, 7, 6, 3].map((cell): Point => [cell % 3, Math.floor(cell / 3)]);
  return {
    places: {
      museum: { board, game },
      corridor: {
        graph: rooms(text.patrol.corridorRooms, row, false),
        game: patrol(
          [
            { node: 0, value: 3, time: 9 },
            { node: 4, value: 2, time: 7 },
          ],
          { best_memory: true },
        ),
      },
      ring: {
        graph: rooms(text.patrol.ringRooms, square, true),
        game: patrol(targetsWithTimes({ 0: 8, 2: 8, 4: 8, 6: 8 }), { best_memory: true }),
      },
    },
    counterexamples: {
      longRoute: layeredGraph([2, 3], false, (size) => 2 * size),
      hugeRoute: layeredGraph([2, 3, 5, 7], true, (size) => 4 * size),
      longWay: { board: "cycle-7", game: patrol(targetsWithTimes({ 0: 5, 3: 5 })) },
      noDominance: {
        board: "cycle-4",
        game: patrol(targetsWithTimes({ 0: 2 }), {
          method: "evaluate",
          transitions: [
            [0, 1, 0.5],
            [0, 3, 0.5],
            [1, 0, 0.1],
            [1, 2, 0.9],
            [2, 1, 0.1],
            [2, 3, 0.9],
            [3, 0, 0.9],
            [3, 2, 0.1],
          ],
        }),
      },
      bait: {
        board: "path-4",
        game: patrol(targetsWithValues([0, 10, 10, 5], [1, 1, 9, 2], [3, 10, 10, 5])),
      },
      memory: {
        board: "complete-4",
        game: patrol(targetsWithTimes({ 0: 2, 1: 2, 2: 2, 3: 2 }), { wait: true }),
      },
      cheapest: {
        board: "star-3",
        game: patrol(targetsWithValues([1, 3, 1, 2], [2, 2, 3, 2], [3, 1, 2, 2]), {
          method: "route",
          partial: true,
        }),
      },
    },
  };
}
