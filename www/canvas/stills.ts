// Shows the backdrop at once under any lens. A large board takes several frames to paint, so until the next
// picture of it is done, the last one is shown shifted and scaled.
import type { Drawing, Point } from "../core/types.ts";
import { paintBackdrop } from "./backdrop.ts";
import { type Brush, freshBrush, type Palette } from "./brush.ts";
import type { Lens } from "./camera.ts";

export interface Sight {
  drawing: Drawing | undefined;
  size: Point;
  lens: Lens;
  palette: Palette;
}

interface Still extends Sight {
  canvas: HTMLCanvasElement;
}

const isSame = (one: Sight | undefined, other: Sight) =>
  (["drawing", "size", "lens", "palette"] as const).every((part) => one?.[part] === other[part]);

export class Stills {
  readonly #screen: HTMLCanvasElement;
  readonly #paint: (brush: Brush, drawing: Drawing) => Generator<void>;
  #spare = document.createElement("canvas");
  #done?: Still;
  #next?: Still & { painter?: Generator<void> };
  #shown?: Sight;

  constructor(screen: HTMLCanvasElement, paint = paintBackdrop) {
    [this.#screen, this.#paint] = [screen, paint];
  }

  /** Forgets the last picture, as of a board that is gone. */
  clear(): void {
    this.#done = this.#next = this.#shown = undefined;
  }

  /** Returns whether it needs another frame. */
  show(sight: Sight): boolean {
    if (isSame(this.#shown, sight)) return false;
    if (!sight.drawing) this.clear();
    if (!this.#next && !isSame(this.#done, sight)) {
      const brush = freshBrush(this.#spare, sight.size, sight.lens, sight.palette);
      this.#next = {
        ...sight,
        canvas: this.#spare,
        painter: sight.drawing && this.#paint(brush, sight.drawing),
      };
    }
    if (this.#next && this.#next.painter?.next().done !== false) {
      this.#spare = this.#done?.canvas ?? document.createElement("canvas");
      [this.#done, this.#next] = [this.#next, undefined];
    }
    const { context } = freshBrush(this.#screen, sight.size, sight.lens, sight.palette);
    const still = this.#done?.drawing ? this.#done : this.#next;
    if (still && still.canvas.width * still.canvas.height > 0) {
      const [zoom, from] = [sight.lens.scale / still.lens.scale, still.lens];
      const [width, height] = [still.canvas.width / devicePixelRatio, still.canvas.height / devicePixelRatio];
      context.drawImage(
        still.canvas,
        sight.lens.x - from.x * zoom,
        sight.lens.y - from.y * zoom,
        width * zoom,
        height * zoom,
      );
    }
    this.#shown = isSame(this.#done, sight) ? sight : undefined;
    return !this.#shown;
  }
}
