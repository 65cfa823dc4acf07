// What is selected in a graph, and what can be done with it. Points are in the drawing's units.
import { computed, effect, signal } from "@preact/signals";
import type { Point } from "../core/types.ts";
import { drawingOf } from "./geometry.ts";
import type { Studio } from "./studio.ts";

export interface Selection {
  nodes: number[];
  /** Indices into the graph's edges. */
  edges: number[];
}

export const NOTHING: Selection = { nodes: [], edges: [] };

export class GraphDesk {
  readonly tool = signal<"draw" | "move">("draw");
  readonly selection = signal(NOTHING);
  /** The node under the keyboard's cursor. */
  readonly cursor = signal<number | undefined>();
  /** How far the selected nodes are being dragged. */
  readonly shift = signal<Point | undefined>();
  /** Set when the selected node should be renamed, until its field has the focus. */
  readonly wantsName = signal(false);
  readonly #studio: Studio;

  readonly graph = computed(() => this.#studio.easel.value?.graph);
  readonly ruler = computed(() => this.#studio.easel.value?.ruler);
  readonly points = computed(() => {
    const spacing = this.ruler.value?.spacing ?? 1;
    return this.graph.value?.positions?.map(([x, y]): Point => [x / spacing, y / spacing]) ?? [];
  });
  readonly drawing = computed(() => {
    const [graph, shift] = [this.graph.value, this.shift.value];
    const moving = new Set(shift && this.selection.value.nodes);
    const shifted = (at: Point, node: number): Point =>
      shift && moving.has(node) ? [at[0] + shift[0], at[1] + shift[1]] : at;
    return graph && drawingOf(graph, this.points.value.map(shifted));
  });

  constructor(studio: Studio) {
    this.#studio = studio;
    // Indices mean something else once nodes or edges have come or gone.
    const shape = computed(() => JSON.stringify([this.graph.value?.nodes, this.graph.value?.edges]));
    effect(() => {
      if (shape.value) this.selection.value = NOTHING;
      if ((this.cursor.peek() ?? -1) >= this.points.peek().length) this.cursor.value = undefined;
    });
  }

  /** With `adds`, it joins the selection, or leaves it if it was there. */
  select(kind: keyof Selection, index: number, adds: boolean): void {
    const before = adds ? this.selection.value : NOTHING;
    const others = before[kind].filter((known) => known !== index);
    this.selection.value = {
      ...before,
      [kind]: others.length < before[kind].length ? others : [...others, index],
    };
  }

  /** Returns the new node. */
  add(at: Point, from: number[] = []): number {
    this.#studio.apply({ add: { at: this.#position(at), from } });
    return this.points.value.length - 1;
  }

  join(from: number, to: number): void {
    this.#studio.apply({ join: [[from, to]] });
  }

  /** Joins the selected nodes to this one, or parts them if all are joined. */
  toggleEdges(to: number): void {
    const edges = this.selection.value.nodes
      .filter((from) => from !== to)
      .map((from): [number, number] => [from, to]);
    const areJoined = edges.every(([from]) => this.neighbours(from).includes(to));
    this.#studio.apply(areJoined ? { remove: { nodes: [], edges } } : { join: edges });
  }

  moveSelected([right, down]: Point, gesture?: object): void {
    const points = this.points.value;
    const move = this.selection.value.nodes.map((node): [number, Point] => {
      const [x, y] = points[node] ?? [0, 0];
      return [node, this.#position([x + right, y + down])];
    });
    this.#studio.apply({ move }, { gesture });
  }

  removeSelected(): void {
    const { nodes, edges } = this.selection.value;
    const ends = this.graph.value?.edges.filter((_, index) => edges.includes(index)) ?? [];
    this.#studio.apply({ remove: { nodes, edges: ends } });
  }

  startRenaming(node: number): void {
    this.select("nodes", node, false);
    this.wantsName.value = true;
  }

  /** Following the arrows, if there are any. */
  neighbours(node: number): number[] {
    const { edges = [], directed } = this.graph.value ?? {};
    return edges.flatMap(([from, to]) => (from === node ? [to] : to === node && !directed ? [from] : []));
  }

  /** Rounded, to keep links short; but a point in line with a node stays exactly so. */
  #position(point: Point): Point {
    const [spacing, positions] = [this.ruler.value?.spacing ?? 1, this.graph.value?.positions ?? []];
    const digits = Math.min(Math.max(2 - Math.floor(Math.log10(spacing) + 0.3), 0), 100);
    const along = (axis: 0 | 1) =>
      positions.find((at) => Math.abs(at[axis] / spacing - point[axis]) < 1e-9)?.[axis] ??
      Number((point[axis] * spacing).toFixed(digits));
    return [along(0), along(1)];
  }
}
