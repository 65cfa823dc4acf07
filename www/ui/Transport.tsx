import { useParts } from "../app/parts.ts";
import { ZOOM_STEP } from "../canvas/camera.ts";
import { IconButton } from "./controls.tsx";

export function Transport() {
  const { lab, hand } = useParts();
  const { cursor = 0, length = 0, can_undo = false } = lab.view.value ?? {};
  const canHint = hand.choices.value.length > 0 && lab.solver.table.value.state === "ready";
  return (
    <div class="transport">
      <div class="joined" role="group" aria-label="History">
        <IconButton
          icon="first"
          label="To the start"
          disabled={cursor === 0}
          onClick={() => lab.act((match) => match.jump(0))}
        />
        <IconButton
          icon="back"
          label="Undo"
          disabled={!can_undo}
          onClick={() => lab.act((match) => match.undo())}
        />
        <IconButton
          icon="forward"
          label="Redo"
          disabled={cursor === length}
          onClick={() => lab.act((match) => match.redo())}
        />
        <IconButton
          icon="last"
          label="To the end"
          disabled={cursor === length}
          onClick={() => lab.act((match) => match.jump(length))}
        />
      </div>
      <button type="button" disabled={!canHint} onClick={() => hand.askForHint()}>
        Hint
      </button>
      <Zoom />
      <button type="button" disabled={length === 0} onClick={() => lab.newGame()}>
        New game
      </button>
    </div>
  );
}

export function Zoom() {
  const { camera } = useParts();
  return (
    <div class="zoom joined" role="group" aria-label="Zoom">
      <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoom(1 / ZOOM_STEP)} />
      <IconButton icon="fit" label="Fit the board" onClick={() => camera.fit()} />
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoom(ZOOM_STEP)} />
    </div>
  );
}
