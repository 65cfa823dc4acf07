// Whatever the pointer can do on the board, these keys can.
import type { Signal } from "@preact/signals";
import type { Parts } from "../app/parts.ts";
import type { Drawing, Point } from "../core/types.ts";
import { type Camera, ZOOM_STEP } from "./camera.ts";

/** The nearest place that lies that way, preferring those straight ahead. */
export function nextTowards({ places }: Drawing, from: number, [right, down]: Point): number {
  const [x, y] = places[from]?.at ?? [0, 0];
  let best = { place: from, cost: Infinity };
  for (const [place, { at }] of places.entries()) {
    const ahead = (at[0] - x) * right + (at[1] - y) * down;
    const cost = ahead + 2.5 * Math.abs((at[0] - x) * down - (at[1] - y) * right);
    if (ahead > 0.05 && cost < best.cost) best = { place, cost };
  }
  return best.place;
}

/** By the key's name in lower case, after `ctrl+` if Ctrl or Cmd is held. */
export type Keys = Record<string, ((event: KeyboardEvent) => void) | undefined>;

export function arrowKeys(act: (way: Point, event: KeyboardEvent) => void): Keys {
  return {
    arrowleft: (event) => act([-1, 0], event),
    arrowright: (event) => act([1, 0], event),
    arrowup: (event) => act([0, -1], event),
    arrowdown: (event) => act([0, 1], event),
  };
}

export function zoomKeys(camera: Camera): Keys {
  return {
    "+": () => camera.zoom(ZOOM_STEP),
    "=": () => camera.zoom(ZOOM_STEP),
    "-": () => camera.zoom(1 / ZOOM_STEP),
    "0": () => camera.fit(),
  };
}

/** Those that mean the same in every match. */
export function commonKeys({ lab, hand, camera }: Parts): Keys {
  return {
    s: () => hand.play(hand.stay.value),
    h: () => hand.askForHint(),
    u: () => lab.act((match) => match.undo()),
    r: () => lab.act((match) => match.redo()),
    "ctrl+z": ({ shiftKey }) => lab.act((match) => (shiftKey ? match.redo() : match.undo())),
    "ctrl+y": () => lab.act((match) => match.redo()),
    ...zoomKeys(camera),
  };
}

export function listenToKeys(
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  keys: Keys,
  wake?: () => void,
): void {
  function onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const withCommand = event.ctrlKey || event.metaKey;
    const action = event.altKey ? undefined : keys[withCommand ? `ctrl+${key}` : key];
    if (!action) return;
    event.preventDefault();
    if (!withCommand) wake?.();
    action(event);
  }
  canvas.addEventListener("keydown", onKey, { signal });
}

export function listenToKeyboard(
  canvas: HTMLCanvasElement,
  parts: Parts,
  cursor: Signal<number | undefined>,
  signal: AbortSignal,
): void {
  const { lab, hand } = parts;
  const home = () => hand.activeSteps.value[0]?.step.from ?? 0;

  function walk(direction: Point): void {
    const drawing = lab.artist.drawing.value;
    if (drawing) cursor.value = nextTowards(drawing, cursor.value ?? home(), direction);
  }

  function cycle(by: 1 | -1): void {
    const targets = hand.activeSteps.value.map(({ step }) => step.to);
    const index = targets.indexOf(cursor.value ?? -1);
    cursor.value = targets.at(index < 0 ? Math.min(by, 0) : (index + by) % targets.length) ?? cursor.value;
  }

  function pick(): void {
    const place = cursor.value ?? home();
    // Enter on a hint to stay should not need pressing twice.
    if (hand.hint.value?.step?.to === place) hand.play(hand.hint.value);
    else hand.point(place);
  }

  const actions: Keys = {
    ...commonKeys(parts),
    ...arrowKeys(walk),
    n: () => cycle(1),
    p: () => cycle(-1),
    enter: pick,
    " ": pick,
    escape: () => hand.letGo(),
    c: () => {
      hand.holdNext();
      cursor.value = home();
    },
    e: () => hand.play(hand.endTurn.value),
  };
  listenToKeys(canvas, signal, actions, () => (cursor.value ??= home()));
  canvas.addEventListener(
    "focus",
    () => (cursor.value = canvas.matches(":focus-visible") ? home() : undefined),
    { signal },
  );
  for (const type of ["blur", "pointerdown"])
    canvas.addEventListener(type, () => (cursor.value = undefined), { signal });
}
