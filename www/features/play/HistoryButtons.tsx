import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { IconButton } from "../../widgets/controls.tsx";
import { AccessGate } from "../common/AccessGate.tsx";

export function HistoryButtons() {
  const { session, computer, gameUi } = useApp();
  const { cursor = 0, length = 0, can_undo = false } = session.view.value ?? {};
  const given = session.scenario.value.brief?.given ?? 0;
  return (
    <div class="history buttons">
      <AccessGate control="undo">
        <div class="joined" role="group" aria-label={text.page.history}>
          <IconButton
            icon="first"
            label={text.page.toTheStart}
            disabled={cursor <= given}
            onClick={() => session.updateMatch((match) => match.jump(0))}
          />
          <IconButton
            icon="back"
            label={text.page.earlierMove}
            disabled={!can_undo || cursor <= given}
            onClick={() => session.updateMatch((match) => match.undo())}
          />
          <IconButton
            icon="forward"
            label={text.page.redo}
            disabled={cursor === length}
            onClick={() => session.updateMatch((match) => match.redo())}
          />
          <IconButton
            icon="last"
            label={text.page.toTheEnd}
            disabled={cursor === length}
            onClick={() => session.updateMatch((match) => match.jump(length))}
          />
        </div>
      </AccessGate>
      {gameUi.value.isRealTime && (
        <button
          type="button"
          disabled={!session.view.value?.turn}
          onClick={() => {
            computer.paused.value = true;
            computer.move();
          }}
        >
          {text.page.oneTurn}
        </button>
      )}
    </div>
  );
}
