// What pointing, dragging and keys mean on a map.
import { computed, signal } from "@preact/signals";
import type { StepChoice } from "../../app/hand.ts";
import type { Parts } from "../../app/parts.ts";
import { type Camera, distance, toDrawing, toScreen } from "../../canvas/camera.ts";
import type { PointerTarget } from "../../canvas/pointer.ts";
import type { Point, Scenario, Side } from "../../core/types.ts";
import type { Editor } from "./editor.ts";
import { markerRadius } from "./painter.ts";

/** What a drag holds when it holds no piece but paints. */
const STROKE = -1;
const FINGER = matchMedia("(pointer: coarse)").matches ? 22 : 0;

export class Gestures implements PointerTarget {
  readonly camera: Camera;
  readonly hovered = signal<Point | undefined>();
  readonly cursor = signal<Point | undefined>();
  readonly isOverPiece = signal(false);
  readonly #parts: Parts;
  readonly #editor: Editor;
  #pressed: Point = [0, 0];
  #beforeDrag?: Scenario;

  /** The move that a click, or Enter, would play. */
  readonly aim = computed(() => {
    const cell = this.cursor.value ?? this.hovered.value;
    return cell && this.#editor.tool.value === "play" ? this.#towards(cell) : undefined;
  });

  constructor(parts: Parts, editor: Editor) {
    [this.#parts, this.#editor, this.camera] = [parts, editor, parts.camera];
  }

  pieceAt(point: Point): number | undefined {
    this.#pressed = this.#cellAt(point);
    const paints = this.#editor.tool.value !== "play" && this.#editor.shape.value !== "polygon";
    return this.#pieceNear(point) ?? (paints ? STROKE : undefined);
  }

  hover(point: Point | undefined): void {
    const cell = point && this.#cellAt(point);
    if (String(cell) !== String(this.hovered.value)) this.hovered.value = cell;
    this.isOverPiece.value = point !== undefined && this.#pieceNear(point) !== undefined;
  }

  tap(point: Point): void {
    const [editor, cell] = [this.#editor, this.#cellAt(point)];
    const first = editor.draft.value?.points[0];
    const closes = first && distance(toScreen(this.camera.lens.value, first), point) < Math.max(FINGER, 10);
    if (editor.tool.value === "play") this.#parts.hand.play(this.#towards(cell));
    else if (!closes) editor.extend(cell);
    if (closes || editor.shape.value !== "polygon") editor.finish();
  }

  drag(held: number, point: Point): void {
    const { lab } = this.#parts;
    const side = lab.view.value?.pieces[held]?.side;
    this.#beforeDrag ??= lab.scenario.value;
    this.hovered.value = undefined;
    if (side) {
      lab.isDragging.value = true;
      this.#editor.relocate(side, this.#cellAt(point));
    } else {
      if (!this.#editor.draft.value) this.#editor.extend(this.#pressed);
      this.#editor.extend(this.#cellAt(point));
    }
  }

  drop(held: number, point: Point | undefined): void {
    if (held !== STROKE && this.#beforeDrag) this.#editor.remember(this.#beforeDrag);
    else if (point) this.#editor.finish();
    this.#editor.draft.value = this.#beforeDrag = undefined;
    this.#parts.lab.isDragging.value = false;
  }

  /** An arrow key: a move as far as possible that way, or a step of the cursor. */
  arrow([right, down]: Point, movesCursor: boolean): void {
    const editor = this.#editor;
    const from = this.#parts.hand.steps.value[0]?.step.from ?? null;
    if (editor.tool.value === "play" && !movesCursor && from !== null) {
      const [x, y] = editor.cellOf(from);
      const way = this.#parts.hand.steps.value.filter(({ step }) => {
        const [u, v] = editor.cellOf(step.to);
        return Math.sign(u - x) === right && Math.sign(v - y) === down;
      });
      this.cursor.value = undefined;
      this.#parts.hand.play(way.at(-1));
    } else if (editor.tool.value !== "play" || movesCursor || this.#parts.hand.steps.value.length > 0) {
      const [x, y] = this.#home();
      const cell = (this.cursor.value = this.#onMap([x + right, y + down]));
      if (editor.draft.value && editor.shape.value !== "polygon") editor.extend(cell);
      this.camera.reveal(cell);
    }
  }

  /** Enter: goes to the cursor or the hint, or starts or ends a stroke. A polygon ends on a repeated corner. */
  pick(): void {
    const [editor, { hand }, cell] = [this.#editor, this.#parts, this.#home()];
    const points = editor.draft.value?.points ?? [];
    if (editor.tool.value === "play")
      hand.play(this.cursor.value ? this.#towards(cell) : (hand.hint.value ?? hand.stay.value));
    else if ([points[0], points.at(-1)].some((corner) => String(corner) === String(cell))) editor.finish();
    else editor.extend(cell);
    this.cursor.value = editor.tool.value === "play" ? undefined : cell;
  }

  putAtCursor(side: Side): void {
    this.#editor.relocate(side, this.#home());
  }

  #home(): Point {
    const { hand, lab } = this.#parts;
    return (
      this.cursor.value ??
      this.#editor.cellOf(hand.steps.value[0]?.step.from ?? lab.view.value?.pieces[0]?.place ?? 0)
    );
  }

  /** Cells are too small to hit, so a click anywhere goes as near to it as the rules allow. */
  #towards(cell: Point): StepChoice | undefined {
    const gap = ({ step }: StepChoice) => distance(this.#editor.cellOf(step.to), cell);
    return this.#parts.hand.steps.value.reduce<StepChoice | undefined>(
      (best, choice) => (best && gap(best) <= gap(choice) ? best : choice),
      undefined,
    );
  }

  #pieceNear(point: Point): number | undefined {
    const lens = this.camera.lens.value;
    const gaps = (this.#parts.lab.view.value?.pieces ?? []).map(({ place }) =>
      place === null ? Infinity : distance(toScreen(lens, this.#editor.cellOf(place)), point),
    );
    const least = Math.min(...gaps);
    return least <= Math.max(markerRadius({ lens }) + 2, FINGER) ? gaps.indexOf(least) : undefined;
  }

  #cellAt(point: Point): Point {
    const [x, y] = toDrawing(this.camera.lens.value, point);
    return this.#onMap([Math.round(x), Math.round(y)]);
  }

  #onMap([x, y]: Point): Point {
    const clamp = (value: number, size: number) => Math.min(Math.max(value, 0), size - 1);
    return [clamp(x, this.#editor.width.value), clamp(y, this.#editor.rows.value.length)];
  }
}
