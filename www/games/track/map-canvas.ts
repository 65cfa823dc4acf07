// Ties a canvas to a tracking game, and merges all changes into one repaint a frame.
import { computed, effect, type ReadonlySignal } from "@preact/signals";
import type { Parts } from "../../app/parts.ts";
import { freshBrush } from "../../canvas/brush.ts";
import { commonKeys, listenToKeys } from "../../canvas/keyboard.ts";
import { Motion, posesOf } from "../../canvas/motion.ts";
import { listenToPointer } from "../../canvas/pointer.ts";
import { watchScreen } from "../../canvas/screen.ts";
import type { Point, Side, View } from "../../core/types.ts";
import type { Editor } from "./editor.ts";
import type { Gestures } from "./gestures.ts";
import { type Action, groundOf, paintAction, paintGround } from "./painter.ts";
import type { Shading } from "./shading.ts";

const ARROWS: Record<string, Point> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
};

function trailOf(view: View | undefined, side: Side): number[] {
  const played = view?.turns.filter((turn) => turn.side === side && turn.end <= view.cursor) ?? [];
  return played.flatMap(({ steps }) => steps.flatMap(({ from, to }) => [from ?? to, to]));
}

function actionOf({ lab, hand }: Parts, editor: Editor, gestures: Gestures): Omit<Action, "poses"> {
  const view = lab.view.value;
  const cellOf = (place: number) => editor.cellOf(place);
  const [steps, hint, aim] = [hand.steps.value, hand.hint.value?.step, gestures.aim.value?.step];
  const shownSteps =
    editor.tool.value === "play" && !lab.isDragging.value && steps[0]?.step.from !== null ? steps : [];
  return {
    pieces: view?.pieces ?? [],
    trails: { pursuer: trailOf(view, "pursuer").map(cellOf), evader: trailOf(view, "evader").map(cellOf) },
    isInSight: view?.marks[view.pieces[1]?.place ?? -1] === "seen",
    reach: shownSteps.map(({ step }) => cellOf(step.to)),
    side: view?.turn ?? "pursuer",
    hint: hint ? cellOf(hint.to) : undefined,
    aim: aim && !gestures.isOverPiece.value ? cellOf(aim.to) : undefined,
    cursor: gestures.cursor.value,
    corners: editor.shape.value === "polygon" ? (editor.draft.value?.points ?? []) : [],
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
  const arrows = Object.entries(ARROWS).map(
    ([key, way]) => [key, (event: KeyboardEvent) => gestures.arrow(way, event.shiftKey)] as const,
  );
  const pick = () => gestures.pick();
  const common = commonKeys(parts);
  listenToKeys(canvas, signal, {
    ...common,
    ...Object.fromEntries(arrows),
    enter: pick,
    " ": pick,
    1: () => gestures.putAtCursor("pursuer"),
    2: () => gestures.putAtCursor("evader"),
    escape: () => (editor.draft.value = gestures.cursor.value = undefined),
    u: (event) => (editor.tool.value === "play" ? common.u?.(event) : editor.undo()),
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
  const ground = computed(() => {
    const cells: Point = [editor.width.value, Math.max(editor.rows.value.length, 1)];
    return groundOf(cells, editor.painted.value, shading.value, palette.value);
  });
  const action = computed(() => actionOf(parts, editor, gestures));
  let [frame, framed] = [0, ""];

  function paint(): void {
    const brush = freshBrush(canvas, size.value, camera.lens.value, palette.value);
    motion.glideTo(
      posesOf(action.value.pieces, (place) => editor.cellOf(place)),
      lab.isDragging.value,
    );
    paintGround(brush, ground.value);
    paintAction(brush, { ...action.value, poses: motion.poses() });
    // Lets a script find a cell on the canvas.
    canvas.dataset.lens = JSON.stringify(brush.lens);
    frame = motion.isMoving ? requestAnimationFrame(paint) : 0;
  }

  listen(canvas, parts, editor, gestures, signal);
  const stops = [
    effect(() => {
      const bounds = lab.artist.drawing.value?.bounds;
      if (bounds) camera.frame(bounds, size.value, String(bounds) === framed);
      if (String(bounds) !== framed) motion.clear();
      framed = String(bounds);
    }),
    ...[editor.painted, shading, action, camera.lens, size, palette].map((change: ReadonlySignal<unknown>) =>
      change.subscribe(() => (frame ||= requestAnimationFrame(paint))),
    ),
    () => cancelAnimationFrame(frame),
  ];
  for (const stop of stops) signal.addEventListener("abort", stop);
}
