import { useParts } from "../app/parts.ts";
import { Presenting } from "../classroom/Presenting.tsx";
import { Task } from "../classroom/Task.tsx";
import { GraphEditor } from "../editor/GraphEditor.tsx";
import { MapEditor } from "../editor/MapEditor.tsx";
import { LabTab } from "../experiments/LabTab.tsx";
import { Pager } from "../files/Pager.tsx";
import { StepStage } from "../steps/StepStage.tsx";
import { text } from "../text/index.ts";
import { Board as GraphBoard } from "./Board.tsx";
import { BoardPicker } from "./BoardPicker.tsx";
import { Segments } from "./controls.tsx";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { Help } from "./Help.tsx";
import { MoveList } from "./MoveList.tsx";
import { Notice } from "./Notice.tsx";
import { Overlays as UsualOverlays } from "./Overlays.tsx";
import { Players } from "./Players.tsx";
import { Prompt } from "./Prompt.tsx";
import { Transport } from "./Transport.tsx";
import { UpdateOffer } from "./UpdateOffer.tsx";
import { Verdict } from "./Verdict.tsx";

export function App() {
  const { lab } = useParts();
  return (
    <>
      <Header />
      <UpdateOffer />
      {lab.isAway.value ? <LabTab /> : <GameScreen />}
    </>
  );
}

function GameScreen() {
  const { lab, studio, basics } = useParts();
  const { Picker = BoardPicker, Stage = MatchStage, Sidebar = MatchSidebar } = basics.value;
  const { Editor = studio.easel.value?.map ? MapEditor : GraphEditor } = basics.value;
  const mode = lab.mode.value;
  return (
    <main class={`lab ${lab.presented.value ? "presenting" : ""}`} data-game={lab.scenario.value.game.kind}>
      <Task />
      <section class="stage" aria-label={text.page.game}>
        {lab.presented.value && <Presenting />}
        <div class="picker">
          <Modes />
          <Guard control="board">
            <Picker />
          </Guard>
        </div>
        <Pager />
        {mode !== "edit" && <Notice />}
        {mode === "edit" ? <Editor /> : mode === "steps" ? <StepStage /> : <Stage />}
      </section>
      <section class="side" aria-label={text.page.verdictAndSettings}>
        <Verdict />
        <Sidebar />
        <Help />
      </section>
    </main>
  );
}

function Modes() {
  const { lab, studio } = useParts();
  const offered = Object.entries(text.editor.modes).filter(([mode]) => lab.offers(mode));
  if (offered.length < 2) return null;
  return (
    <Segments
      label={text.editor.mode}
      options={Object.fromEntries(offered)}
      value={lab.mode.value}
      onChange={(mode) => (mode === "edit" ? lab.enter(mode) : studio.finish(mode))}
    />
  );
}

function MatchStage() {
  const { Board = GraphBoard } = useParts().panel.value;
  return (
    <>
      <Board />
      <Prompt />
      <Transport />
    </>
  );
}

function MatchSidebar() {
  const { lab, panel } = useParts();
  const { Settings, Overlays = UsualOverlays, Aids, Studies } = panel.value;
  const isPlaying = lab.mode.value === "play";
  return (
    <>
      <div class="settings">
        <Guard control="side">{isPlaying && <Players />}</Guard>
        <Guard control="hints">
          {(isPlaying || (lab.isEditing.value && panel.value.Editor)) && <Overlays />}
        </Guard>
        <Guard control="rules">
          <Settings />
        </Guard>
      </div>
      <Guard control="hints">{isPlaying && Aids && <Aids />}</Guard>
      {isPlaying && <MoveList />}
      <Guard control="hints">{isPlaying && Studies && <Studies />}</Guard>
    </>
  );
}
