// Ties two canvases to a patrol, and merges all changes into one repaint a frame.
import { computed, effect, type Signal, signal as cell } from "@preact/signals";
import type { Parts } from "../../app/parts.ts";
import { freshBrush } from "../../canvas/brush.ts";
import { repaintOn, stopWith } from "../../canvas/frames.ts";
import { arrowKeys, listenToKeys, nextTowards, zoomKeys } from "../../canvas/keyboard.ts";
import { Motion, posesOf } from "../../canvas/motion.ts";
import { placeAt } from "../../canvas/places.ts";
import { listenToPointer } from "../../canvas/pointer.ts";
import { watchScreen } from "../../canvas/screen.ts";
import { Stills } from "../../canvas/stills.ts";
import type { Drawing, Piece, Point } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { lawText } from "../../text/patrol.ts";
import { paintPatrol, type PatrolScene } from "./painter.ts";
import type { GuardPost } from "./post.ts";

/** For how many turns the end of an attack stays on the board. */
const LINGER = 2;

function sceneOf({ lab, desk, watch }: GuardPost): PatrolScene {
  const [view, answer, game, isHidden, seat] = [
    watch.view.value,
    desk.answer.value,
    desk.game.value,
    watch.isHidden.value,
    lab.seat.value,
  ];
  const [raid, outcome] = [
    view?.raid,
    view?.outcome && view.turn < view.outcome.turn + LINGER ? view.outcome : undefined,
  ];
  const patrollers = (view?.patrollers ?? []).map((place, index): Piece => ({
    side: "pursuer",
    number: index + 1,
    place: isHidden ? null : place,
  }));
  const intruder = raid ? (raid.delay > 0 ? raid.path[0] : raid.target) : outcome?.target;
  const hasHiddenState = (game.memory ?? 1) > 1 || (game.patrollers ?? 1) > 1;
  return {
    arrows: watch.arrows.value,
    next: view && hasHiddenState && !answer?.route ? view.next : [],
    targets: desk.targets.value.map(({ node, value = 1, time }, index) => ({
      node,
      value: desk.hasValues.value ? value : undefined,
      time: lawText(time),
      capture: answer?.capture?.[index],
      countdown: answer?.route && !isHidden ? view?.countdowns[index] : undefined,
    })),
    doors: game.access?.map(({ node }) => node) ?? [],
    inView: game.access?.[desk.door.value]?.view ?? [],
    weakest: answer?.attack ? { target: answer.attack.target, nodes: view?.weakest_nodes ?? [] } : undefined,
    pieces: [...patrollers, { side: "evader", number: 1, place: intruder ?? null }],
    path: raid?.path ?? [],
    caption: raid
      ? raid.delay > 0
        ? text.patrol.raidStartsIn(raid.delay)
        : text.patrol.raidTurnsLeft(raid.turns_left)
      : outcome && (outcome.is_caught ? text.patrol.caughtWord : text.patrol.gotAway),
    stops: seat === "pursuer" && desk.pen.value === "route" ? desk.stops.value : [],
    selected: seat === "evader" ? undefined : desk.selected.value,
  };
}

function listen(
  canvas: HTMLCanvasElement,
  { camera }: Parts,
  post: GuardPost,
  cursor: Signal<number | undefined>,
  hovered: Signal<number | undefined>,
  signal: AbortSignal,
): void {
  const { lab, desk, watch } = post;
  const nodeAt = (point: Point) => placeAt(lab.artist.drawing.value, camera.lens.value, point);
  const pick = (node: number | undefined) => node === undefined || post.pick(node);
  listenToPointer(
    canvas,
    {
      camera,
      hover: (point) => (hovered.value = point && nodeAt(point)),
      tap: (point) => pick(nodeAt(point)),
    },
    signal,
  );
  const walk = (way: Point) => {
    const drawing = lab.artist.drawing.value;
    if (drawing) cursor.value = nextTowards(drawing, cursor.value ?? 0, way);
  };
  const cycle = (by: number) => () => {
    const nodes = desk.targets.value.map(({ node }) => node);
    cursor.value = nodes.at((nodes.indexOf(cursor.value ?? -1) + by) % nodes.length);
  };
  listenToKeys(canvas, signal, {
    ...zoomKeys(camera),
    ...arrowKeys(walk),
    n: cycle(1),
    p: cycle(-1),
    enter: () => pick(cursor.value),
    " ": () => (watch.isPaused.value = !watch.isPaused.value),
    s: () => watch.step(),
  });
  for (const type of ["blur", "pointerdown"])
    canvas.addEventListener(type, () => (cursor.value = undefined), { signal });
}

/** Runs until the signal aborts. */
export function showPatrol(
  [back, front]: [HTMLCanvasElement, HTMLCanvasElement],
  parts: Parts,
  post: GuardPost,
  cursor: Signal<number | undefined>,
  signal: AbortSignal,
): void {
  const [{ camera }, { drawing }] = [parts, parts.lab.artist];
  const [{ size, palette }, motion, hovered] = [
    watchScreen(front, signal),
    new Motion(),
    cell<number | undefined>(),
  ];
  const scene = computed(() => ({ ...sceneOf(post), hovered: hovered.value, cursor: cursor.value }));
  const stills = new Stills(back);
  let framed: Drawing | undefined;

  function paint(): boolean {
    const sight = {
      drawing: drawing.value,
      size: size.value,
      lens: camera.lens.value,
      palette: palette.value,
    };
    const [board, brush] = [sight.drawing, freshBrush(front, sight.size, sight.lens, sight.palette)];
    front.dataset.lens = board ? JSON.stringify(brush.lens) : "";
    motion.glideTo(posesOf(scene.value.pieces, (place) => board?.places[place]?.at));
    const isMoving = motion.isMoving;
    if (board) paintPatrol(brush, board, scene.value, motion.poses());
    front.style.cursor = hovered.value === undefined ? "" : "pointer";
    return stills.show(sight) || isMoving;
  }

  listen(front, parts, post, cursor, hovered, signal);
  stopWith(
    signal,
    effect(() => {
      if (drawing.value) camera.frame(drawing.value.bounds, size.value, drawing.value === framed);
      if (drawing.value !== framed) for (const memory of [motion, stills]) memory.clear();
      framed = drawing.value;
    }),
  );
  repaintOn([drawing, camera.lens, size, palette, scene], paint, signal);
}
