import { type ReadonlySignal, signal } from "@preact/signals";
import type { Point } from "../core/types.ts";
import { type Palette, readPalette } from "./surface.ts";

export interface Viewport {
  size: ReadonlySignal<Point>;
  /** It is also replaced when the pixel ratio changes or a font arrives, to trigger a repaint. */
  palette: ReadonlySignal<Palette>;
}

export function observeViewport(canvas: HTMLCanvasElement, unmounted: AbortSignal): Viewport {
  const [size, palette] = [signal<Point>([0, 0]), signal(readPalette(document.body))];
  const observer = new ResizeObserver(() => (size.value = [canvas.clientWidth, canvas.clientHeight]));
  observer.observe(canvas);
  unmounted.addEventListener("abort", () => observer.disconnect());
  const refreshPalette = () => (palette.value = readPalette(document.body));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refreshPalette, {
    signal: unmounted,
  });
  document.fonts.addEventListener("loadingdone", refreshPalette, { signal: unmounted });
  const watchPixelRatio = () => {
    refreshPalette();
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener("change", watchPixelRatio, { signal: unmounted, once: true });
  };
  watchPixelRatio();
  return { size, palette };
}
