// What pointing and dragging mean in the graph editor.
import { signal } from "@preact/signals";
import { nodeRadius } from "../canvas/brush.ts";
import { type Camera, distance, toDrawing } from "../canvas/camera.ts";
import { FINGER, type Modifiers, type PointerTarget } from "../canvas/pointer.ts";
import type { Curve, Point } from "../core/types.ts";
import { aligned, boxOf, distanceToSegment, isInside, nearest } from "./geometry.ts";
import { type GraphDesk, NOTHING } from "./graph-desk.ts";

/** What a drag holds when it holds no node. */
const BOX = -1;
/** In pixels. */
const [EDGE_REACH, ALIGN_REACH] = [7, 6];
const DOUBLE_TAP_MS = 400;

/** A drag under way that draws an edge, or a box. */
export interface Stretch {
  kind: "edge" | "box";
  from: Point;
  to: Point;
}

export class GraphGestures implements PointerTarget {
  readonly camera: Camera;
  readonly hovered = signal<number | undefined>();
  readonly stretch = signal<Stretch | undefined>();
  readonly #desk: GraphDesk;
  #press = { at: [0, 0] as Point, moves: false, adds: false };
  #lastTap?: { node: number; time: number };

  constructor(desk: GraphDesk, camera: Camera) {
    [this.#desk, this.camera] = [desk, camera];
  }

  pieceAt(point: Point, { shiftKey, altKey, ctrlKey, metaKey }: Modifiers): number | undefined {
    const isMoveTool = this.#desk.tool.value === "move";
    this.#press = {
      at: this.#onBoard(point),
      moves: isMoveTool || altKey,
      adds: shiftKey || ctrlKey || metaKey,
    };
    return this.#nodeAt(point) ?? (isMoveTool || shiftKey ? BOX : undefined);
  }

  hover(point: Point | undefined): void {
    this.hovered.value = point && this.#nodeAt(point);
  }

  tap(point: Point): void {
    const [desk, node, edge] = [this.#desk, this.#nodeAt(point), this.#edgeAt(point)];
    const isSecond =
      this.#lastTap?.node === node && performance.now() - (this.#lastTap?.time ?? 0) < DOUBLE_TAP_MS;
    // A finger has no Shift key.
    const adds = this.#press.adds || (FINGER > 0 && desk.tool.value === "move");
    this.#lastTap = node === undefined ? undefined : { node, time: performance.now() };
    if (node !== undefined && isSecond && !this.#press.adds) desk.startRenaming(node);
    else if (node !== undefined) desk.select("nodes", node, adds);
    else if (edge !== undefined) desk.select("edges", edge, adds);
    else if (desk.tool.value === "draw" && desk.selection.value === NOTHING)
      desk.add(this.#aligned(this.#onBoard(point)));
    else desk.selection.value = NOTHING;
  }

  drag(held: number, point: Point): void {
    const [desk, to, from] = [this.#desk, this.#onBoard(point), this.#desk.points.value[held]];
    if (!from) {
      this.stretch.value = { kind: "box", from: this.#press.at, to };
    } else if (this.#press.moves) {
      if (!desk.selection.value.nodes.includes(held)) desk.select("nodes", held, this.#press.adds);
      const goal = this.#aligned(
        [from[0] + to[0] - this.#press.at[0], from[1] + to[1] - this.#press.at[1]],
        desk.selection.value.nodes,
      );
      desk.shift.value = [goal[0] - from[0], goal[1] - from[1]];
    } else {
      this.hover(point);
      this.stretch.value = {
        kind: "edge",
        from,
        to: desk.points.value[this.hovered.value ?? -1] ?? this.#aligned(to),
      };
    }
  }

  drop(held: number, point: Point | undefined): void {
    const [desk, stretch, shift] = [this.#desk, this.stretch.value, this.#desk.shift.value];
    this.stretch.value = desk.shift.value = undefined;
    const node = point && this.#nodeAt(point);
    if (!point) return;
    if (shift) desk.moveSelected(shift);
    else if (stretch?.kind === "box") this.#selectWithin(stretch);
    else if (node !== undefined) desk.join(held, node);
    else if (stretch) desk.add(stretch.to, [held]);
  }

  #selectWithin({ from, to }: Stretch): void {
    const [box, before] = [boxOf([from, to]), this.#press.adds ? this.#desk.selection.value : NOTHING];
    const inside = this.#desk.points.value.flatMap((at, node) => (isInside(box, at) ? [node] : []));
    this.#desk.selection.value = { ...before, nodes: [...new Set([...before.nodes, ...inside])] };
  }

  #onBoard(point: Point): Point {
    return toDrawing(this.camera.lens.value, point);
  }

  #aligned(point: Point, except: number[] = []): Point {
    const moving = new Set(except);
    const others = this.#desk.points.value.filter((_, node) => !moving.has(node));
    return aligned(point, others, ALIGN_REACH / this.camera.lens.value.scale);
  }

  #nodeAt(point: Point): number | undefined {
    const [lens, target] = [this.camera.lens.value, this.#onBoard(point)];
    return nearest(
      this.#desk.points.value,
      (at) => distance(at, target),
      Math.max(nodeRadius(lens) + 5, FINGER) / lens.scale,
    );
  }

  #edgeAt(point: Point): number | undefined {
    const target = this.#onBoard(point);
    const gap = ({ from, via, to }: Curve) =>
      Math.min(distanceToSegment(target, from, via), distanceToSegment(target, via, to));
    return nearest(
      this.#desk.drawing.value?.curves ?? [],
      gap,
      Math.max(EDGE_REACH, FINGER / 2) / this.camera.lens.value.scale,
    );
  }
}
