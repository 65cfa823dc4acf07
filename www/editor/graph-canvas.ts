// Ties two canvases to the graph that is being edited.
import { computed, effect, untracked } from "@preact/signals";
import type { Parts } from "../app/parts.ts";
import {
  type Brush,
  disc,
  freshBrush,
  isVisible,
  lineWidth,
  nodeRadius,
  paintCursor,
  paintTag,
  shape,
} from "../canvas/brush.ts";
import { toScreen } from "../canvas/camera.ts";
import { repaintOn, stopWith } from "../canvas/frames.ts";
import { listenToKeys } from "../canvas/keyboard.ts";
import { paintLabels, paintPlainPlace } from "../canvas/places.ts";
import { listenToPointer } from "../canvas/pointer.ts";
import { watchScreen } from "../canvas/screen.ts";
import { Stills } from "../canvas/stills.ts";
import type { Drawing, Point } from "../core/types.ts";
import type { GraphDesk } from "./graph-desk.ts";
import { GraphGestures, type Stretch } from "./graph-gestures.ts";
import { graphKeys } from "./graph-keys.ts";

function paintStretch(brush: Brush, { kind, from, to }: Stretch): void {
  const [start, end, colour] = [toScreen(brush.lens, from), toScreen(brush.lens, to), brush.palette.pursuer];
  if (kind === "box") {
    for (const style of [{ fill: colour, alpha: 0.1 }, { stroke: colour }])
      shape(brush, style, (path) => path.rect(...start, end[0] - start[0], end[1] - start[1]));
    return;
  }
  shape(brush, { stroke: colour, width: 1 + lineWidth(brush.lens) }, (path) =>
    [start, end].forEach((at) => path.lineTo(...at)),
  );
  for (const at of [start, end]) paintPlainPlace(brush, at, colour);
}

function paintFront(
  brush: Brush,
  drawing: Drawing,
  desk: GraphDesk,
  gestures: GraphGestures,
  marks: [number, string][],
): void {
  const { palette, lens } = brush;
  const [radius, { nodes, edges }, hovered] = [
    nodeRadius(lens),
    desk.selection.value,
    gestures.hovered.value,
  ];
  const centres = (list: (number | undefined)[]) =>
    list.flatMap((node): Point[] => {
      const at = drawing.places[node ?? -1]?.at;
      return at && isVisible(brush, toScreen(lens, at)) ? [toScreen(lens, at)] : [];
    });
  const chosen = edges.flatMap((edge) => drawing.curves[edge] ?? []);
  for (const { from, via, to } of chosen) {
    shape(brush, { stroke: palette.pursuer, width: 5 + 2 * lineWidth(lens), alpha: 0.5 }, (path) =>
      [from, via, to].forEach((at) => path.lineTo(...toScreen(lens, at))),
    );
    for (const end of [from, to]) paintPlainPlace(brush, toScreen(lens, end));
  }
  if (gestures.stretch.value) paintStretch(brush, gestures.stretch.value);
  for (const centre of centres([hovered]))
    disc(brush, centre, radius + 3, { stroke: palette.pursuer, width: 3, alpha: 0.4 });
  for (const centre of centres(nodes)) {
    disc(brush, centre, Math.max(radius, 3), { fill: palette.pursuer, alpha: 0.25 });
    if (radius >= 3)
      disc(brush, centre, radius, { stroke: palette.pursuer, width: 1 + 1.4 * lineWidth(lens) });
  }
  paintLabels(brush, drawing, { pieces: [] }, [hovered, desk.cursor.value]);
  for (const [node, mark] of marks)
    for (const [x, y] of centres([node]))
      paintTag(brush, [x, y - radius - 9], mark, { fill: palette.seen, stroke: palette.board }, palette.ink);
  for (const centre of centres([desk.cursor.value])) paintCursor(brush, centre);
}

/** Runs until the signal aborts. */
export function showGraph(
  [back, front]: [HTMLCanvasElement, HTMLCanvasElement],
  parts: Parts,
  desk: GraphDesk,
  signal: AbortSignal,
): void {
  const { camera, lab, basics } = parts;
  const [{ size, palette }, stills, gestures] = [
    watchScreen(front, signal),
    new Stills(back),
    new GraphGestures(desk, camera),
  ];
  const marks = computed(() => basics.value.marks?.(lab.scenario.value.game) ?? []);
  listenToPointer(front, gestures, signal);
  listenToKeys(front, signal, graphKeys(desk, parts));
  front.addEventListener("pointerdown", () => (desk.cursor.value = undefined), { signal });

  stopWith(
    signal,
    // Only a new ruler or a new size fits the picture again. An edit leaves it where it is.
    effect(() => {
      const [ruler, hasSize] = [desk.ruler.value, size.value[0] > 0];
      const bounds = untracked(() => desk.drawing.value?.bounds);
      stills.clear();
      if (ruler && bounds && hasSize) camera.roam(bounds, size.peek(), true);
    }),
    effect(() => {
      if (desk.drawing.value) camera.roam(desk.drawing.value.bounds, size.value, false);
    }),
    effect(() => {
      const at = desk.points.value[desk.cursor.value ?? -1];
      if (at) camera.reveal(at);
    }),
  );
  const changes = [desk.drawing, desk.selection, desk.cursor, gestures.hovered, gestures.stretch, marks];
  repaintOn([...changes, camera.lens, size, palette], paint, signal);

  function paint(): boolean {
    const [drawing, lens] = [desk.drawing.value, camera.lens.value];
    const brush = freshBrush(front, size.value, lens, palette.value);
    if (drawing) paintFront(brush, drawing, desk, gestures, marks.value);
    const isOverNode = gestures.hovered.value !== undefined;
    front.style.cursor =
      desk.tool.value === "move" ? (isOverNode ? "move" : "") : isOverNode ? "crosshair" : "copy";
    // Lets a script find a node on the canvas.
    front.dataset.lens = drawing
      ? JSON.stringify({ ...lens, scale: lens.scale / (desk.ruler.value?.spacing ?? 1) })
      : "";
    return stills.show({ drawing, lens, size: size.value, palette: palette.value });
  }
}
