// What pointing, dragging and keys mean on a map.
import { computed, signal } from "@preact/signals";
import { type Camera, toScreen } from "../../canvas/camera.ts";
import { cellAt, clampToMap } from "../../canvas/map-painter.ts";
import { type PointerHandlers, TOUCH_RADIUS } from "../../canvas/pointer.ts";
import { distance } from "../../core/geometry.ts";
import type { Point, Side } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";
import type { StepChoice } from "../../state/move-input.ts";
import type { TrackEditorState } from "./editor-state.ts";
import { markerRadius } from "./painter.ts";

/** The drag target that stands for a paint stroke. Other targets are pieces. */
const STROKE = -1;

export class TrackGestures implements PointerHandlers {
  readonly #camera: Camera;
  readonly hovered = signal<Point | undefined>();
  readonly cursor = signal<Point | undefined>();
  readonly isOverPiece = signal(false);
  readonly #app: AppState;
  readonly #editor: TrackEditorState;
  #pressed: Point = [0, 0];

  /** The move that a click, or Enter, would play. */
  readonly aim = computed(() => {
    const cell = this.cursor.value ?? this.hovered.value;
    return cell && !this.#isEditing ? this.#towards(cell) : undefined;
  });

  constructor(app: AppState, editor: TrackEditorState) {
    [this.#app, this.#editor, this.#camera] = [app, editor, app.camera];
  }

  get #isEditing(): boolean {
    return this.#app.session.isEditing.value;
  }

  dragTargetAt(point: Point): number | undefined {
    this.#pressed = this.#cellAt(point);
    const paints = this.#isEditing && this.#editor.strokes.isDragged;
    return this.#pieceNear(point) ?? (paints ? STROKE : undefined);
  }

  hover(point: Point | undefined): void {
    const cell = point && this.#cellAt(point);
    if (String(cell) !== String(this.hovered.value)) this.hovered.value = cell;
    this.isOverPiece.value = point !== undefined && this.#pieceNear(point) !== undefined;
  }

  tap(point: Point): void {
    const cell = this.#cellAt(point);
    if (this.#isEditing) this.#editor.strokes.tap(cell, point, this.#camera.transform.value);
    else if (this.#app.boardInput.value) this.#pickCell(cell);
    else this.#app.moveInput.play(this.#towards(cell));
  }

  /** For a task that asks for cells. */
  #pickCell([x, y]: Point): void {
    if (!this.#editor.painted.value.walls(x, y))
      this.#app.boardInput.value?.pick(y * this.#editor.width.value + x);
  }

  drag(target: number, point: Point): void {
    const { session } = this.#app;
    const side = session.view.value?.pieces[target]?.side;
    this.hovered.value = undefined;
    session.isDragging.value = side !== undefined;
    if (side) this.#editor.relocate(side, this.#cellAt(point), this.#pressed);
    else this.#editor.strokes.drag(this.#pressed, this.#cellAt(point));
  }

  drop(target: number, point: Point | undefined): void {
    if (target === STROKE && point) this.#editor.strokes.finish();
    else this.#editor.strokes.cancel();
    this.#app.session.isDragging.value = false;
  }

  /** An arrow key: a move as far as possible that way, or a step of the cursor. */
  arrow([right, down]: Point, movesCursor: boolean): void {
    const editor = this.#editor;
    const from = this.#app.moveInput.steps.value[0]?.step.from ?? null;
    if (!this.#isEditing && !movesCursor && from !== null) {
      const [x, y] = editor.cellOf(from);
      const way = this.#app.moveInput.steps.value.filter(({ step }) => {
        const [u, v] = editor.cellOf(step.to);
        return Math.sign(u - x) === right && Math.sign(v - y) === down;
      });
      this.cursor.value = undefined;
      this.#app.moveInput.play(way.at(-1));
    } else if (
      this.#isEditing ||
      movesCursor ||
      this.#app.boardInput.value ||
      this.#app.moveInput.steps.value.length > 0
    ) {
      const [x, y] = this.#cursorOrPiece();
      const cell = (this.cursor.value = clampToMap([x + right, y + down], editor.size.value));
      editor.strokes.follow(cell);
      this.#camera.reveal(cell);
    }
  }

  /** Enter: goes to the cursor or the hint, or starts or ends a stroke. */
  pick(): void {
    const [{ moveInput }, cell] = [this.#app, this.#cursorOrPiece()];
    const isPicking = this.#app.boardInput.value !== undefined;
    if (this.#isEditing) this.#editor.strokes.enter(cell);
    else if (isPicking) this.#pickCell(cell);
    else
      moveInput.play(
        this.cursor.value ? this.#towards(cell) : (moveInput.hint.value ?? moveInput.stay.value),
      );
    this.cursor.value = this.#isEditing || isPicking ? cell : undefined;
  }

  putAtCursor(side: Side): void {
    this.#editor.relocate(side, this.#cursorOrPiece());
  }

  #cursorOrPiece(): Point {
    const { moveInput, session } = this.#app;
    return (
      this.cursor.value ??
      this.#editor.cellOf(moveInput.steps.value[0]?.step.from ?? session.view.value?.pieces[0]?.place ?? 0)
    );
  }

  /** Cells are too small to hit, so a click anywhere goes as near to it as the rules allow. */
  #towards(cell: Point): StepChoice | undefined {
    const gap = ({ step }: StepChoice) => distance(this.#editor.cellOf(step.to), cell);
    return this.#app.moveInput.steps.value.reduce<StepChoice | undefined>(
      (best, choice) => (best && gap(best) <= gap(choice) ? best : choice),
      undefined,
    );
  }

  #pieceNear(point: Point): number | undefined {
    if (!this.#app.session.allows("rules")) return undefined;
    const transform = this.#camera.transform.value;
    const gaps = (this.#app.session.view.value?.pieces ?? []).map(({ place }) =>
      place === null ? Infinity : distance(toScreen(transform, this.#editor.cellOf(place)), point),
    );
    const least = Math.min(...gaps);
    return least <= Math.max(markerRadius({ transform }) + 2, TOUCH_RADIUS) ? gaps.indexOf(least) : undefined;
  }

  #cellAt(point: Point): Point {
    return cellAt(this.#camera.transform.value, point, this.#editor.size.value);
  }
}
