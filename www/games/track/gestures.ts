// What pointing, dragging and keys mean on a map.
import { computed, signal } from "@preact/signals";
import type { StepChoice } from "../../app/hand.ts";
import type { Parts } from "../../app/parts.ts";
import { type Camera, distance, toScreen } from "../../canvas/camera.ts";
import { cellAt, onMap } from "../../canvas/ground.ts";
import { FINGER, type PointerTarget } from "../../canvas/pointer.ts";
import type { Point, Side } from "../../core/types.ts";
import type { Editor } from "./editor.ts";
import { markerRadius } from "./painter.ts";

/** What a drag holds when it holds no piece but paints. */
const STROKE = -1;

export class Gestures implements PointerTarget {
  readonly camera: Camera;
  readonly hovered = signal<Point | undefined>();
  readonly cursor = signal<Point | undefined>();
  readonly isOverPiece = signal(false);
  readonly #parts: Parts;
  readonly #editor: Editor;
  #pressed: Point = [0, 0];

  /** The move that a click, or Enter, would play. */
  readonly aim = computed(() => {
    const cell = this.cursor.value ?? this.hovered.value;
    return cell && !this.#paints ? this.#towards(cell) : undefined;
  });

  constructor(parts: Parts, editor: Editor) {
    [this.#parts, this.#editor, this.camera] = [parts, editor, parts.camera];
  }

  get #paints(): boolean {
    return this.#parts.lab.isEditing.value;
  }

  pieceAt(point: Point): number | undefined {
    this.#pressed = this.#cellAt(point);
    const paints = this.#paints && this.#editor.strokes.isDragged;
    return this.#pieceNear(point) ?? (paints ? STROKE : undefined);
  }

  hover(point: Point | undefined): void {
    const cell = point && this.#cellAt(point);
    if (String(cell) !== String(this.hovered.value)) this.hovered.value = cell;
    this.isOverPiece.value = point !== undefined && this.#pieceNear(point) !== undefined;
  }

  tap(point: Point): void {
    const cell = this.#cellAt(point);
    if (this.#paints) this.#editor.strokes.tap(cell, point, this.camera.lens.value);
    else this.#parts.hand.play(this.#towards(cell));
  }

  drag(held: number, point: Point): void {
    const { lab } = this.#parts;
    const side = lab.view.value?.pieces[held]?.side;
    this.hovered.value = undefined;
    lab.isDragging.value = side !== undefined;
    if (side) this.#editor.relocate(side, this.#cellAt(point), this.#pressed);
    else this.#editor.strokes.drag(this.#pressed, this.#cellAt(point));
  }

  drop(held: number, point: Point | undefined): void {
    if (held === STROKE && point) this.#editor.strokes.finish();
    else this.#editor.strokes.cancel();
    this.#parts.lab.isDragging.value = false;
  }

  /** An arrow key: a move as far as possible that way, or a step of the cursor. */
  arrow([right, down]: Point, movesCursor: boolean): void {
    const editor = this.#editor;
    const from = this.#parts.hand.steps.value[0]?.step.from ?? null;
    if (!this.#paints && !movesCursor && from !== null) {
      const [x, y] = editor.cellOf(from);
      const way = this.#parts.hand.steps.value.filter(({ step }) => {
        const [u, v] = editor.cellOf(step.to);
        return Math.sign(u - x) === right && Math.sign(v - y) === down;
      });
      this.cursor.value = undefined;
      this.#parts.hand.play(way.at(-1));
    } else if (this.#paints || movesCursor || this.#parts.hand.steps.value.length > 0) {
      const [x, y] = this.#home();
      const cell = (this.cursor.value = onMap([x + right, y + down], editor.size.value));
      editor.strokes.follow(cell);
      this.camera.reveal(cell);
    }
  }

  /** Enter: goes to the cursor or the hint, or starts or ends a stroke. */
  pick(): void {
    const [{ hand }, cell] = [this.#parts, this.#home()];
    if (this.#paints) this.#editor.strokes.enter(cell);
    else hand.play(this.cursor.value ? this.#towards(cell) : (hand.hint.value ?? hand.stay.value));
    this.cursor.value = this.#paints ? cell : undefined;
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
    if (!this.#parts.lab.allows("rules")) return undefined;
    const lens = this.camera.lens.value;
    const gaps = (this.#parts.lab.view.value?.pieces ?? []).map(({ place }) =>
      place === null ? Infinity : distance(toScreen(lens, this.#editor.cellOf(place)), point),
    );
    const least = Math.min(...gaps);
    return least <= Math.max(markerRadius({ lens }) + 2, FINGER) ? gaps.indexOf(least) : undefined;
  }

  #cellAt(point: Point): Point {
    return cellAt(this.camera.lens.value, point, this.#editor.size.value);
  }
}
