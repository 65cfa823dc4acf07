import { type ReadonlySignal, signal } from "@preact/signals";
import type { Point } from "../core/types.ts";
import { type Palette, readPalette } from "./brush.ts";

export interface Screen {
  size: ReadonlySignal<Point>;
  /** It also changes with the pixel ratio, which calls for a repaint just as new colours do. */
  palette: ReadonlySignal<Palette>;
}

export function watchScreen(canvas: HTMLCanvasElement, ended: AbortSignal): Screen {
  const [size, palette] = [signal<Point>([0, 0]), signal(readPalette(document.body))];
  const observer = new ResizeObserver(() => (size.value = [canvas.clientWidth, canvas.clientHeight]));
  observer.observe(canvas);
  ended.addEventListener("abort", () => observer.disconnect());
  const restyle = () => (palette.value = readPalette(document.body));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyle, { signal: ended });
  const watchPixelRatio = () => {
    restyle();
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener("change", watchPixelRatio, { signal: ended, once: true });
  };
  watchPixelRatio();
  return { size, palette };
}
