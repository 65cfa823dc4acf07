import { useSignal } from "@preact/signals";
import { BoardCanvas } from "../../canvas/BoardCanvas.tsx";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { Annotations } from "./Annotations.tsx";
import { matchCanvas } from "./match-canvas.ts";
import { describePlace, describePosition } from "./narration.ts";
import { MatchLegend } from "./Overlays.tsx";

export function GraphBoard() {
  const app = useApp();
  const cursor = useSignal<number | undefined>(undefined);
  const { Legend = MatchLegend, boardInput, isRealTime } = app.gameUi.value;
  const ownInput = boardInput?.(app);
  return (
    <>
      <div class="board">
        <BoardCanvas hasBackdrop configure={(canvas) => matchCanvas(canvas, app, cursor)} />
        <Annotations />
        {!app.session.drawing.value && !app.session.isUnplayableDraft && (
          <p class="pending">{text.page.drawingTheBoard}</p>
        )}
        <p
          id="position"
          class="visually-hidden"
          aria-live={isRealTime && app.computer.paused.value ? "polite" : "off"}
        >
          {ownInput?.describePosition() ?? text.page.keysInBrief(describePosition(app))}
        </p>
        <p id="cursor" class="visually-hidden" aria-live="polite">
          {cursor.value !== undefined &&
            (ownInput?.describePlace(cursor.value) ?? describePlace(app, cursor.value))}
        </p>
      </div>
      <Legend />
    </>
  );
}
