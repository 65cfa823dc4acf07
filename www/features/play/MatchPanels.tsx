// A game's part of the Rules drawer and of the Analysis drawer.
import { useApp } from "../../state/app-state.ts";
import { BoardSizes as FamilySizes } from "../boards/BoardPicker.tsx";
import { AccessGate } from "../common/AccessGate.tsx";
import { HistoryButtons } from "./HistoryButtons.tsx";
import { MoveList } from "./MoveList.tsx";
import { OverlayToggles } from "./Overlays.tsx";
import { Players } from "./Players.tsx";

export function RulesPanel() {
  const { session, gameUi } = useApp();
  const { BoardSizes = FamilySizes, Settings, RoleControls, StrategyPanel } = gameUi.value;
  // The role decides what the strategy panel offers, and that panel is shown in every mode.
  const showsRoles = session.mode.value === "play" || StrategyPanel !== undefined;
  return (
    <div class="settings">
      <AccessGate control="board">
        <BoardSizes />
      </AccessGate>
      <AccessGate control="side">{showsRoles && <Players />}</AccessGate>
      {showsRoles && RoleControls && <RoleControls />}
      <AccessGate control="rules">
        <Settings />
      </AccessGate>
    </div>
  );
}

export function AnalysisPanel() {
  const { session, gameUi } = useApp();
  const { Overlays = OverlayToggles, PlanControls, StrategyPanel, Statistics, Editor } = gameUi.value;
  const isPlaying = session.mode.value === "play";
  const showsSolution = isPlaying && session.allows("verdict");
  return (
    <>
      <div class="settings">
        <AccessGate control="hints">
          {(isPlaying || (session.isEditing.value && Editor)) && <Overlays />}
        </AccessGate>
      </div>
      <AccessGate control="hints">{showsSolution && PlanControls && <PlanControls />}</AccessGate>
      {StrategyPanel && <StrategyPanel />}
      {isPlaying && <MoveList />}
      {isPlaying && <HistoryButtons />}
      <AccessGate control="hints">{showsSolution && Statistics && <Statistics />}</AccessGate>
    </>
  );
}
