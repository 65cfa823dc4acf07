import { Verdict } from "../features/analysis/Verdict.tsx";
import { BoardPicker } from "../features/boards/BoardPicker.tsx";
import { PresenterBar } from "../features/classroom/PresenterBar.tsx";
import { TaskCard } from "../features/classroom/TaskCard.tsx";
import { AccessGate } from "../features/common/AccessGate.tsx";
import { NoticeBar } from "../features/common/NoticeBar.tsx";
import { useEditor } from "../features/editor/editor-store.ts";
import { GraphEditor } from "../features/editor/GraphEditor.tsx";
import { MapEditor } from "../features/editor/MapEditor.tsx";
import { ExperimentsTab } from "../features/experiments/ExperimentsTab.tsx";
import { BoardPager } from "../features/files/BoardPager.tsx";
import { MatchSidebar, MatchStage } from "../features/play/MatchLayout.tsx";
import { StepStage } from "../features/steps/StepStage.tsx";
import { useApp } from "../state/app-state.ts";
import { text } from "../text/index.ts";
import { SegmentedControl } from "../widgets/controls.tsx";
import { Header } from "./Header.tsx";
import { Help } from "./Help.tsx";
import { UpdateOffer } from "./UpdateOffer.tsx";

export function App() {
  const { session } = useApp();
  return (
    <>
      <Header />
      <UpdateOffer />
      {session.screen.value === "experiments" ? <ExperimentsTab /> : <GameScreen />}
    </>
  );
}

function GameScreen() {
  const { session, gameUi } = useApp();
  const editor = useEditor();
  const { Picker = BoardPicker } = gameUi.value;
  const { Editor = editor.editedBoard.value?.map ? MapEditor : GraphEditor } = gameUi.value;
  const mode = session.mode.value;
  return (
    <main
      class={`game-screen ${session.presentedBrief.value ? "presenting" : ""}`}
      data-game={session.scenario.value.game.kind}
    >
      <TaskCard />
      <section class="stage" aria-label={text.page.game}>
        {session.presentedBrief.value && <PresenterBar />}
        <div class="picker">
          <Modes />
          <AccessGate control="board">
            <Picker />
          </AccessGate>
        </div>
        <BoardPager />
        {mode !== "edit" && <NoticeBar />}
        {mode === "edit" ? <Editor /> : mode === "steps" ? <StepStage /> : <MatchStage />}
      </section>
      <section class="sidebar" aria-label={text.page.verdictAndSettings}>
        <Verdict />
        <MatchSidebar />
        <Help />
      </section>
    </main>
  );
}

function Modes() {
  const { session } = useApp();
  const editor = useEditor();
  const offered = Object.entries(text.editor.modes).filter(([mode]) => session.allowsMode(mode));
  if (offered.length < 2) return null;
  return (
    <SegmentedControl
      label={text.editor.mode}
      options={Object.fromEntries(offered)}
      value={session.mode.value}
      onChange={(mode) => (mode === "edit" ? session.setMode(mode) : editor.finish(mode))}
    />
  );
}
