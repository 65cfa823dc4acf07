// Connects a canvas to the browser. Every board on the page is mounted here, and supplies only a `CanvasConfig`.
import { effect, type ReadonlySignal } from "@preact/signals";
import type { Drawing } from "../core/types.ts";
import { BackdropCache } from "./backdrop-cache.ts";
import type { Camera, Transform } from "./camera.ts";
import { type KeyBindings, listenToKeys } from "./keyboard.ts";
import { listenToPointer, type PointerHandlers } from "./pointer.ts";
import { clearSurface, type Palette, type Surface } from "./surface.ts";
import { observeViewport, type Viewport } from "./viewport.ts";

/** What a config can ask of its canvas. */
export interface CanvasHandle extends Viewport {
  element: HTMLCanvasElement;
  /** Discards the cached backdrop, so that an old board does not show while a new one is painted. */
  clearBackdrop: () => void;
}

export interface CanvasConfig {
  camera: Camera;
  /** Paints one frame on a cleared surface. Returns whether an animation needs another frame. */
  paint: (surface: Surface) => boolean;
  /** The signals that `paint` reads. The camera, the size, the palette and the backdrop need not be listed. */
  repaintOn: ReadonlySignal<unknown>[];
  /** The board to paint on the back canvas, where it is cached. */
  backdrop?: ReadonlySignal<Drawing | undefined>;
  /** Replaces the plain backdrop. It may change only together with `backdrop` or `palette`. */
  paintBackdrop?: (surface: Surface) => Generator<void>;
  /** Replaces the page's colours. */
  palette?: ReadonlySignal<Palette>;
  /** Panning and zooming work without any handler. */
  pointer?: PointerHandlers;
  keys: KeyBindings;
  /** Called before the binding of any key that is pressed without Ctrl or Cmd. */
  beforeKey?: () => void;
  listeners?: Partial<Record<"focus" | "blur" | "pointerdown", () => void>>;
  /** Signal effects that run while the canvas is mounted, such as fitting the camera to the board. */
  effects?: (() => void)[];
  /** The transform to publish in `data-transform`, if not the camera's. Scripts and tests locate places with it. */
  publishedTransform?: (transform: Transform) => Transform | undefined;
}

/**
 * Follows the canvas's size, the pixel ratio and the colour scheme, listens to the pointer and the keys, and
 * repaints at most once a frame. Returns a function that undoes all of this.
 */
export function mountCanvas(
  front: HTMLCanvasElement,
  back: HTMLCanvasElement | null,
  configure: (canvas: CanvasHandle) => CanvasConfig,
): () => void {
  const unmounted = new AbortController();
  const { signal } = unmounted;
  const viewport = observeViewport(front, signal);
  const config = configure({ element: front, ...viewport, clearBackdrop: () => cache?.clear() });
  const cache: BackdropCache | null = back && new BackdropCache(back, config.paintBackdrop);
  const [size, palette] = [viewport.size, config.palette ?? viewport.palette];
  const { camera, backdrop, publishedTransform = (transform: Transform) => transform } = config;

  listenToPointer(front, camera, config.pointer ?? {}, signal);
  listenToKeys(front, signal, config.keys, config.beforeKey);
  for (const [type, listener] of Object.entries(config.listeners ?? {}))
    front.addEventListener(type, listener, { signal });

  let frame = 0;
  const requestFrame = () => void (frame ||= requestAnimationFrame(paintFrame));

  function paintFrame(): void {
    frame = 0;
    const view = { size: size.value, transform: camera.transform.value, palette: palette.value };
    const isAnimating = config.paint(clearSurface(front, view.size, view.transform, view.palette));
    const published = publishedTransform(view.transform);
    front.dataset.transform = published ? JSON.stringify(published) : "";
    const isBackdropUnfinished = cache?.show({ ...view, drawing: backdrop?.value }) ?? false;
    if (isAnimating || isBackdropUnfinished) requestFrame();
  }

  const inputs = [...config.repaintOn, ...(backdrop ? [backdrop] : []), camera.transform, size, palette];
  const disposers = [
    ...(config.effects ?? []).map((run) => effect(run)),
    ...inputs.map((input) => input.subscribe(requestFrame)),
  ];
  return () => {
    unmounted.abort();
    for (const dispose of disposers) dispose();
    cancelAnimationFrame(frame);
  };
}
