// Ties the two canvases to the page's state, and merges all changes into one repaint a frame.
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Parts } from "../app/parts.ts";
import type { Drawing, Mark, Point } from "../core/types.ts";
import { freshBrush } from "./brush.ts";
import { type Camera, toDrawing } from "./camera.ts";
import { Fog } from "./fog.ts";
import { repaintOn, stopWith } from "./frames.ts";
import { type Attention, paintFront } from "./front.ts";
import { listenToKeyboard } from "./keyboard.ts";
import { Motion, posesOf } from "./motion.ts";
import { placeAt } from "./places.ts";
import { listenToPointer, type PointerTarget } from "./pointer.ts";
import { type Scene, sceneOf } from "./scene.ts";
import { type Screen, watchScreen } from "./screen.ts";
import { Stills } from "./stills.ts";

export class BoardCanvas implements PointerTarget {
  readonly camera: Camera;
  /** The place under the keyboard's cursor. */
  readonly cursor = signal<number | undefined>();
  readonly #hovered = signal<number | undefined>();
  readonly #dragged = signal<Attention["dragged"]>();
  readonly #screen: Screen;
  readonly #fog = new Fog();
  readonly #motion = new Motion();
  readonly #stills: Stills;
  readonly #front: HTMLCanvasElement;
  readonly #parts: Parts;
  readonly #drawing: ReadonlySignal<Drawing | undefined>;
  readonly #scene: ReadonlySignal<Scene>;

  constructor(backdrop: HTMLCanvasElement, front: HTMLCanvasElement, parts: Parts, signal: AbortSignal) {
    [this.#stills, this.#front, this.#parts] = [new Stills(backdrop), front, parts];
    this.camera = parts.camera;
    this.#drawing = parts.lab.artist.drawing;
    this.#scene = computed(() => sceneOf(parts));
    listenToPointer(front, this, signal);
    listenToKeyboard(front, parts, this.cursor, signal);
    this.#screen = watchScreen(front, signal);
    stopWith(signal, ...this.#watchState());
    const { size, palette } = this.#screen;
    const attention = [this.cursor, this.#hovered, this.#dragged];
    repaintOn(
      [this.#drawing, this.#scene, ...attention, this.camera.lens, size, palette],
      () => this.#paint(),
      signal,
    );
  }

  pieceAt(point: Point): number | undefined {
    const { pieces, ready, active } = this.#scene.value;
    const place = this.#placeAt(point);
    const here = ready.filter((piece) => pieces[piece]?.place === place);
    return here.find((piece) => piece === active) ?? here[0];
  }

  hover(point: Point | undefined): void {
    const place = (this.#hovered.value = point && this.#placeAt(point));
    const isUseful = this.#parts.hand.steps.value.some(({ step }) => step.to === place);
    this.#front.style.cursor = isUseful ? "pointer" : this.camera.isZoomed ? "grab" : "";
  }

  tap(point: Point): void {
    const place = this.#placeAt(point);
    if (place === undefined) this.#parts.hand.letGo();
    else this.#parts.hand.point(place);
    // The result of the move should show, not a preview of the next.
    this.#hovered.value = undefined;
  }

  drag(piece: number, point: Point): void {
    if (!this.#scene.value.ready.includes(piece)) return;
    if (this.#parts.hand.held.value !== piece) this.#parts.hand.hold(piece);
    this.#dragged.value = { piece, at: point };
    this.#hovered.value = this.#placeAt(point);
  }

  drop(piece: number, point: Point | undefined): void {
    const dragged = this.#dragged.value;
    if (!dragged) return;
    this.#motion.release(piece, toDrawing(this.camera.lens.value, dragged.at));
    this.#dragged.value = undefined;
    this.#hovered.value = undefined;
    const place = point && this.#placeAt(point);
    // A piece put back where it was has only been picked up.
    if (place !== undefined && place !== this.#scene.value.pieces[piece]?.place)
      this.#parts.hand.drop(piece, place);
  }

  /** While a move is pointed at, the marks show its result. */
  #marks(): Mark[] {
    const { lab, hand } = this.#parts;
    const [marks, place] = [lab.view.value?.marks ?? [], this.#hovered.value ?? this.cursor.value];
    const pointed = hand.activeSteps.value.find(({ step }) => step.to === place && step.from !== place);
    return pointed && marks.length > 0 ? lab.preview(pointed.text) : marks;
  }

  #placeAt(point: Point): number | undefined {
    return placeAt(this.#drawing.value, this.camera.lens.value, point);
  }

  #watchState(): (() => void)[] {
    let framed: Drawing | undefined;
    const reveal = (place: number | undefined) => {
      const spot = this.#drawing.peek()?.places[place ?? -1];
      if (spot) this.camera.reveal(spot.at);
    };
    return [
      effect(() => {
        const drawing = this.#drawing.value;
        if (drawing) this.camera.frame(drawing.bounds, this.#screen.size.value, drawing === framed);
        if (drawing !== framed) {
          this.#motion.clear();
          this.#stills.clear();
          this.cursor.value = this.#hovered.value = undefined;
        }
        framed = drawing;
      }),
      effect(() => {
        const place = this.#parts.hand.hint.value?.step?.to;
        if (place !== undefined && this.cursor.peek() !== undefined) this.cursor.value = place;
        untracked(() => reveal(place));
      }),
      this.cursor.subscribe(reveal),
    ];
  }

  /** Returns whether it needs another frame. */
  #paint(): boolean {
    const [drawing, lens, scene] = [this.#drawing.value, this.camera.lens.value, this.#scene.value];
    const [size, palette] = [this.#screen.size.value, this.#screen.palette.value];
    const brush = freshBrush(this.#front, size, lens, palette);
    // Lets a script find a place on the canvas.
    this.#front.dataset.lens = drawing ? JSON.stringify(lens) : "";
    this.#motion.glideTo(drawing ? posesOf(scene.pieces, (place) => drawing.places[place]?.at) : []);
    this.#fog.driftTo(drawing ? this.#marks() : []);
    const isMoving = this.#motion.isMoving || this.#fog.isMoving;
    if (drawing) {
      const attention = {
        hovered: this.#hovered.value,
        cursor: this.cursor.value,
        dragged: this.#dragged.value,
      };
      this.#fog.paint(brush, drawing);
      paintFront(brush, drawing, scene, this.#motion.poses(), attention);
    }
    return this.#stills.show({ drawing, size, lens, palette }) || isMoving;
  }
}
