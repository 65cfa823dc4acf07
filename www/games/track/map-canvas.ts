// Ties a canvas to a tracking game, and merges all changes into one repaint a frame.
import { computed, effect, type ReadonlySignal } from "@preact/signals";
import type { Parts } from "../../app/parts.ts";
import { freshBrush } from "../../canvas/brush.ts";
import { repaintOn, stopWith } from "../../canvas/frames.ts";
import { groundOf, paintGround, shadesOf } from "../../canvas/ground.ts";
import { arrowKeys, commonKeys, listenToKeys, zoomKeys } from "../../canvas/keyboard.ts";
import { Motion, posesOf } from "../../canvas/motion.ts";
import { listenToPointer } from "../../canvas/pointer.ts";
import { watchScreen } from "../../canvas/screen.ts";
import type { Side, View } from "../../core/types.ts";
import type { Editor } from "./editor.ts";
import type { Gestures } from "./gestures.ts";
import { type Action, paintAction } from "./painter.ts";
import type { Shading } from "./shading.ts";

function trailOf(view: View | undefined, side: Side): number[] {
  const played = view?.turns.filter((turn) => turn.side === side && turn.end <= view.cursor) ?? [];
  return played.flatMap(({ steps }) => steps.flatMap(({ from, to }) => [from ?? to, to]));
}

function actionOf({ lab, hand }: Parts, editor: Editor, gestures: Gestures): Omit<Action, "poses"> {
  const view = lab.view.value;
  const cellOf = (place: number) => editor.cellOf(place);
  const [steps, hint, aim] = [hand.steps.value, hand.hint.value?.step, gestures.aim.value?.step];
  const shownSteps =
    !lab.isEditing.value && !lab.isDragging.value && steps[0]?.step.from !== null ? steps : [];
  return {
    pieces: view?.pieces ?? [],
    trails: { pursuer: trailOf(view, "pursuer").map(cellOf), evader: trailOf(view, "evader").map(cellOf) },
    isInSight: view?.marks[view.pieces[1]?.place ?? -1] === "seen",
    reach: shownSteps.map(({ step }) => cellOf(step.to)),
    side: view?.turn ?? "pursuer",
    hint: hint ? cellOf(hint.to) : undefined,
    aim: aim && !gestures.isOverPiece.value ? cellOf(aim.to) : undefined,
    cursor: gestures.cursor.value,
    corners: editor.strokes.corners.value,
  };
}

function listen(
  canvas: HTMLCanvasElement,
  parts: Parts,
  editor: Editor,
  gestures: Gestures,
  signal: AbortSignal,
): void {
  listenToPointer(canvas, gestures, signal);
  const pick = () => gestures.pick();
  listenToKeys(canvas, signal, {
    ...(parts.lab.isEditing.value ? zoomKeys(parts.camera) : commonKeys(parts)),
    ...arrowKeys((way, { shiftKey }) => gestures.arrow(way, shiftKey)),
    enter: pick,
    " ": pick,
    1: () => gestures.putAtCursor("pursuer"),
    2: () => gestures.putAtCursor("evader"),
    escape: () => {
      editor.strokes.cancel();
      gestures.cursor.value = undefined;
    },
  });
  for (const type of ["blur", "pointerdown"])
    canvas.addEventListener(type, () => (gestures.cursor.value = undefined), { signal });
}

/** Runs until the signal aborts. */
export function showMap(
  canvas: HTMLCanvasElement,
  parts: Parts,
  editor: Editor,
  gestures: Gestures,
  shading: ReadonlySignal<Shading>,
  signal: AbortSignal,
): void {
  const { lab, camera } = parts;
  const [{ size, palette }, motion] = [watchScreen(canvas, signal), new Motion()];
  const shades = computed(() => shadesOf(editor.size.value, (x, y) => shading.value.of(x, y), palette.value));
  const ground = computed(() => groundOf(editor.size.value, editor.painted.value, shades.value));
  const action = computed(() => actionOf(parts, editor, gestures));
  let framed = "";

  function paint(): boolean {
    const brush = freshBrush(canvas, size.value, camera.lens.value, palette.value);
    motion.glideTo(
      posesOf(action.value.pieces, (place) => editor.cellOf(place)),
      lab.isDragging.value,
    );
    const isMoving = motion.isMoving;
    paintGround(brush, ground.value);
    paintAction(brush, { ...action.value, poses: motion.poses() });
    // Lets a script find a cell on the canvas.
    canvas.dataset.lens = JSON.stringify(brush.lens);
    return isMoving;
  }

  listen(canvas, parts, editor, gestures, signal);
  stopWith(
    signal,
    effect(() => {
      const bounds = lab.artist.drawing.value?.bounds;
      if (bounds) camera.frame(bounds, size.value, String(bounds) === framed);
      if (String(bounds) !== framed) motion.clear();
      framed = String(bounds);
    }),
  );
  repaintOn([editor.painted, shading, action, camera.lens, size, palette], paint, signal);
}
