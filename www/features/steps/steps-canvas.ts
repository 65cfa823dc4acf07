// The canvas that shows the current step of an algorithm.
import { computed } from "@preact/signals";
import { arrowKeys, zoomKeys } from "../../canvas/keyboard.ts";
import type { CanvasConfig, CanvasHandle } from "../../canvas/mount.ts";
import type { Surface } from "../../canvas/surface.ts";
import type { AppState } from "../../state/app-state.ts";
import { paintOnCells, paintOnGraph, withoutRemovedPlaces } from "./painter.ts";
import type { StepPlayer } from "./step-player.ts";

export function stepsCanvas(
  canvas: CanvasHandle,
  { session, camera }: AppState,
  stepPlayer: StepPlayer,
): CanvasConfig {
  const { drawing } = session;
  const backdrop = computed(() =>
    drawing.value?.places.length ? withoutRemovedPlaces(drawing.value, stepPlayer.frame.value) : undefined,
  );

  function paint(surface: Surface): boolean {
    const [board, frame] = [drawing.value, stepPlayer.frame.value];
    const evader = session.view.peek()?.pieces.find(({ side }) => side === "evader");
    if (board?.map && !backdrop.value) paintOnCells(surface, board.map, frame, evader);
    else if (board && frame) paintOnGraph(surface, board, frame, stepPlayer.frames.value);
    return false;
  }

  return {
    camera,
    paint,
    repaintOn: [drawing, stepPlayer.frame],
    backdrop,
    keys: {
      ...zoomKeys(camera),
      ...arrowKeys(([right, down]) => stepPlayer.goTo(stepPlayer.index.value + right + down)),
      home: () => stepPlayer.goTo(0),
      end: () => stepPlayer.goTo(Infinity),
    },
    effects: [() => drawing.value && camera.setBounds(drawing.value.bounds, canvas.size.value, false)],
    publishedTransform: (transform) => drawing.value && transform,
  };
}
