import { useParts } from "../app/parts.ts";
import { ZOOM_STEP } from "../canvas/camera.ts";
import { text } from "../text/index.ts";
import { IconButton } from "./controls.tsx";
import { Guard } from "./Guard.tsx";

export function Transport() {
  const { lab, hand } = useParts();
  const { cursor = 0, length = 0, can_undo = false } = lab.view.value ?? {};
  const given = lab.scenario.value.brief?.given ?? 0;
  const canHint = hand.choices.value.length > 0 && lab.solver.table.value.state === "ready";
  return (
    <div class="transport">
      <Guard control="undo">
        <div class="joined" role="group" aria-label={text.page.history}>
          <IconButton
            icon="first"
            label={text.page.toTheStart}
            disabled={cursor <= given}
            onClick={() => lab.act((match) => match.jump(0))}
          />
          <IconButton
            icon="back"
            label={text.page.undo}
            disabled={!can_undo || cursor <= given}
            onClick={() => lab.act((match) => match.undo())}
          />
          <IconButton
            icon="forward"
            label={text.page.redo}
            disabled={cursor === length}
            onClick={() => lab.act((match) => match.redo())}
          />
          <IconButton
            icon="last"
            label={text.page.toTheEnd}
            disabled={cursor === length}
            onClick={() => lab.act((match) => match.jump(length))}
          />
        </div>
      </Guard>
      <Guard control="hints">
        <button type="button" disabled={!canHint} onClick={() => hand.askForHint()}>
          {text.page.hint}
        </button>
      </Guard>
      <Zoom />
      <button type="button" disabled={length === 0} onClick={() => lab.newGame()}>
        {text.page.newGame}
      </button>
    </div>
  );
}

export function Zoom() {
  const { camera } = useParts();
  return (
    <div class="zoom joined" role="group" aria-label={text.page.zoom}>
      <IconButton icon="minus" label={text.page.zoomOut} onClick={() => camera.zoom(1 / ZOOM_STEP)} />
      <IconButton icon="fit" label={text.page.fitTheBoard} onClick={() => camera.fit()} />
      <IconButton icon="plus" label={text.page.zoomIn} onClick={() => camera.zoom(ZOOM_STEP)} />
    </div>
  );
}
