import { computed, effect } from "@preact/signals";
import type { Parts } from "../app/parts.ts";
import { freshBrush } from "../canvas/brush.ts";
import { repaintOn, stopWith } from "../canvas/frames.ts";
import { arrowKeys, listenToKeys, zoomKeys } from "../canvas/keyboard.ts";
import { listenToPointer } from "../canvas/pointer.ts";
import { watchScreen } from "../canvas/screen.ts";
import { Stills } from "../canvas/stills.ts";
import { paintOnCells, paintOnGraph, remainder } from "./painter.ts";

/** Ties two canvases to the step on show, until the signal aborts. */
export function showSteps(
  [back, front]: [HTMLCanvasElement, HTMLCanvasElement],
  { lab, camera, stepper }: Parts,
  signal: AbortSignal,
): void {
  const [{ size, palette }, stills, { drawing }] = [watchScreen(front, signal), new Stills(back), lab.artist];
  const backdrop = computed(() =>
    drawing.value?.places.length ? remainder(drawing.value, stepper.frame.value) : undefined,
  );
  listenToPointer(front, { camera }, signal);
  listenToKeys(front, signal, {
    ...zoomKeys(camera),
    ...arrowKeys(([right, down]) => stepper.goTo(stepper.index.value + right + down)),
    home: () => stepper.goTo(0),
    end: () => stepper.goTo(Infinity),
  });
  stopWith(
    signal,
    effect(() => drawing.value && camera.frame(drawing.value.bounds, size.value, false)),
  );
  repaintOn([drawing, stepper.frame, camera.lens, size, palette], paint, signal);

  function paint(): boolean {
    const [board, frame, lens] = [drawing.value, stepper.frame.value, camera.lens.value];
    const brush = freshBrush(front, size.value, lens, palette.value);
    const evader = lab.view.peek()?.pieces.find(({ side }) => side === "evader");
    if (board?.map && !backdrop.value) paintOnCells(brush, board.map, frame, evader);
    else if (board && frame)
      paintOnGraph(brush, board, frame, stepper.frames.value[0]?.event.kind === "belief");
    front.dataset.lens = board ? JSON.stringify(lens) : "";
    return stills.show({ drawing: backdrop.value, lens, size: size.value, palette: palette.value });
  }
}
