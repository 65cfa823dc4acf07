// The keyboard controls of a match. Everything that the pointer can do has a key.
import type { Signal } from "@preact/signals";
import { arrowKeys, type KeyBindings, nextTowards, zoomKeys } from "../../canvas/keyboard.ts";
import type { Point } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";

/** The keys that every match shares. */
export function matchKeys({ session, moveInput, camera }: AppState): KeyBindings {
  return {
    s: () => moveInput.play(moveInput.stay.value),
    h: () => moveInput.askForHint(),
    u: () => moveInput.undo(),
    r: () => session.updateMatch((match) => match.redo()),
    "ctrl+z": ({ shiftKey }) => (shiftKey ? session.updateMatch((match) => match.redo()) : moveInput.undo()),
    "ctrl+y": () => session.updateMatch((match) => match.redo()),
    ...zoomKeys(camera),
  };
}

/** Where the keyboard's cursor starts: on the piece that is to move. */
export const homePlace = ({ moveInput }: AppState) => moveInput.activeSteps.value[0]?.step.from ?? 0;

/** `matchKeys`, and the keys that move a cursor over the places of a graph. */
export function graphMatchKeys(app: AppState, cursor: Signal<number | undefined>): KeyBindings {
  const { session, moveInput, computer, gameUi } = app;
  const ownInput = () => gameUi.value.boardInput?.(app);

  function moveCursor(direction: Point): void {
    const drawing = session.drawing.value;
    if (drawing) cursor.value = nextTowards(drawing, cursor.value ?? homePlace(app), direction);
  }

  function cycle(by: 1 | -1): void {
    const targets = ownInput()?.notablePlaces() ?? moveInput.activeSteps.value.map(({ step }) => step.to);
    const index = targets.indexOf(cursor.value ?? -1);
    cursor.value = targets.at(index < 0 ? Math.min(by, 0) : (index + by) % targets.length) ?? cursor.value;
  }

  function pick(): void {
    const place = cursor.value ?? homePlace(app);
    const input = ownInput();
    if (input) input.pick(place);
    // Enter on a hint to stay should not need pressing twice.
    else if (moveInput.hint.value?.step?.to === place) moveInput.play(moveInput.hint.value);
    else moveInput.pickPlace(place);
  }

  return {
    ...matchKeys(app),
    ...arrowKeys(moveCursor),
    n: () => cycle(1),
    p: () => cycle(-1),
    enter: pick,
    " ": () => (gameUi.value.isRealTime ? computer.togglePause() : pick()),
    s: () => (gameUi.value.isRealTime ? computer.move() : moveInput.play(moveInput.stay.value)),
    escape: () => moveInput.deselect(),
    c: () => {
      moveInput.selectNext();
      cursor.value = homePlace(app);
    },
    e: () => gameUi.value.isRealTime || moveInput.play(moveInput.endTurn.value),
  };
}
