import { signal } from "@preact/signals";
import type { Point } from "../core/types.ts";

/** Pixels for one unit of the drawing, at most: a small board should not become a poster. */
const LARGEST_FIT = 170;
const LARGEST_ZOOM = 260;
/** Room round the board for pieces and badges, in units of the drawing and in pixels. */
const MARGIN_UNITS = 0.4;
const MARGIN_PIXELS = 12;

export const ZOOM_STEP = 1.4;

export interface Lens {
  scale: number;
  /** Where the drawing's origin is on the canvas. */
  x: number;
  y: number;
}

export function toScreen({ scale, x, y }: Lens, [u, v]: Point): Point {
  return [x + u * scale, y + v * scale];
}

export function toDrawing({ scale, x, y }: Lens, [u, v]: Point): Point {
  return [(u - x) / scale, (v - y) / scale];
}

export function distance([x, y]: Point, [u, v]: Point): number {
  return Math.hypot(x - u, y - v);
}

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

/** Pan and zoom. In play, the board can never be lost off the edge. */
export class Camera {
  readonly lens = signal<Lens>({ scale: 1, x: 0, y: 0 });
  #size: Point = [1, 1];
  #bounds: [Point, Point] = [
    [0, 0],
    [0, 0],
  ];
  #fitScale = 1;
  /** An editor needs the empty space round the board. */
  #isFree = false;

  get isZoomed(): boolean {
    return this.#isFree || this.lens.peek().scale > this.#fitScale * 1.001;
  }

  frame(bounds: [Point, Point], size: Point, keepZoom: boolean): void {
    const wasZoomed = keepZoom && !this.#isFree && this.isZoomed;
    this.#measure(bounds, size, false);
    if (wasZoomed) this.zoom(1);
    else this.fit();
  }

  /** Like a frame, but free to leave it. Unless it `fits`, the picture stays where it is. */
  roam(bounds: [Point, Point], size: Point, fits: boolean): void {
    this.#measure(bounds, size, true);
    if (fits) this.fit();
  }

  #measure(bounds: [Point, Point], size: Point, isFree: boolean): void {
    [this.#bounds, this.#size, this.#isFree] = [bounds, size, isFree];
    const fits = (axis: 0 | 1) =>
      (size[axis] - 2 * MARGIN_PIXELS) / (bounds[1][axis] - bounds[0][axis] + 2 * MARGIN_UNITS);
    this.#fitScale = clamp(Math.min(fits(0), fits(1)), 1e-6, LARGEST_FIT);
  }

  fit(): void {
    const [[low, high], scale] = [this.#bounds, this.#fitScale];
    const centred = (axis: 0 | 1) => (this.#size[axis] - (low[axis] + high[axis]) * scale) / 2;
    this.#set(scale, centred(0), centred(1));
  }

  zoom(factor: number, [u, v]: Point = [this.#size[0] / 2, this.#size[1] / 2]): void {
    const { scale, x, y } = this.lens.peek();
    const next = clamp(
      scale * factor,
      this.#isFree ? Math.min(this.#fitScale / 3, scale) : this.#fitScale,
      LARGEST_ZOOM,
    );
    this.#set(next, u - ((u - x) * next) / scale, v - ((v - y) * next) / scale);
  }

  pan(right: number, down: number): void {
    const { scale, x, y } = this.lens.peek();
    this.#set(scale, x + right, y + down);
  }

  /** Pans as little as brings a point of the drawing well into view. */
  reveal(point: Point): void {
    if (!this.isZoomed) return;
    const at = toScreen(this.lens.peek(), point);
    const shift = (axis: 0 | 1) =>
      clamp(at[axis], 0.15 * this.#size[axis], 0.85 * this.#size[axis]) - at[axis];
    this.pan(shift(0), shift(1));
  }

  #set(scale: number, x: number, y: number): void {
    const margin = MARGIN_PIXELS + MARGIN_UNITS * scale;
    const keepInView = (offset: number, axis: 0 | 1) => {
      const most = margin - this.#bounds[0][axis] * scale;
      const least = this.#size[axis] - margin - this.#bounds[1][axis] * scale;
      return least >= most ? (least + most) / 2 : clamp(offset, least, most);
    };
    this.lens.value = this.#isFree ? { scale, x, y } : { scale, x: keepInView(x, 0), y: keepInView(y, 1) };
  }
}
