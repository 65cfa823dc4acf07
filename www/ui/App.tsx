import { useSignal } from "@preact/signals";
import { copyLink } from "../app/address.ts";
import { useParts } from "../app/parts.ts";
import type { Kind } from "../core/types.ts";
import { GraphEditor } from "../editor/GraphEditor.tsx";
import { MapEditor } from "../editor/MapEditor.tsx";
import { FileButtons } from "../files/FileButtons.tsx";
import { Pager } from "../files/Pager.tsx";
import { GAMES } from "../games/panel.ts";
import iconUrl from "../icon.svg";
import { text } from "../text/index.ts";
import { Board as GraphBoard } from "./Board.tsx";
import { BoardPicker } from "./BoardPicker.tsx";
import { Segments } from "./controls.tsx";
import { Help } from "./Help.tsx";
import { MoveList } from "./MoveList.tsx";
import { Notice } from "./Notice.tsx";
import { Overlays } from "./Overlays.tsx";
import { Players } from "./Players.tsx";
import { Prompt } from "./Prompt.tsx";
import { Transport } from "./Transport.tsx";
import { Verdict } from "./Verdict.tsx";

const COPIED_MS = 2000;

export function App() {
  const { lab, studio, basics } = useParts();
  const { Picker = BoardPicker, Stage = MatchStage, Sidebar = MatchSidebar } = basics.value;
  const { Editor = studio.easel.value?.map ? MapEditor : GraphEditor } = basics.value;
  return (
    <>
      <header>
        <img src={iconUrl} alt="" width={28} height={28} />
        <h1>Pursuit Lab</h1>
        <Games />
        <div class="actions">
          <FileButtons />
          <CopyLink />
        </div>
      </header>
      <main class="lab" data-game={lab.scenario.value.game.kind}>
        <section class="stage" aria-label="Game">
          <div class="picker">
            <Segments
              label={text.editor.mode}
              options={text.editor.modes}
              value={lab.isEditing.value ? "edit" : "play"}
              onChange={(mode) => (mode === "edit" ? (lab.isEditing.value = true) : studio.finish())}
            />
            <Picker />
          </div>
          <Pager />
          {lab.isEditing.value ? (
            <Editor />
          ) : (
            <>
              <Notice />
              <Stage />
            </>
          )}
        </section>
        <section class="side" aria-label="Verdict and settings">
          <Verdict />
          <Sidebar />
          <Help />
        </section>
      </main>
    </>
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
  const { Settings, Aids, Studies } = panel.value;
  if (lab.isEditing.value)
    return (
      <div class="settings">
        <Settings />
      </div>
    );
  return (
    <>
      <div class="settings">
        <Players />
        <Overlays />
        <Settings />
      </div>
      {Aids && <Aids />}
      <MoveList />
      {Studies && <Studies />}
    </>
  );
}

function Games() {
  const { lab } = useParts();
  const current = lab.scenario.value.game.kind;
  return (
    <nav aria-label="Games">
      {(Object.keys(GAMES) as Kind[]).map((kind) => (
        <button
          key={kind}
          type="button"
          aria-label={GAMES[kind].title}
          aria-current={kind === current ? "page" : undefined}
          onClick={() => kind === current || lab.setGame(kind)}
        >
          {GAMES[kind].title.replace(/ .*/, "")}
          <span class="wide">{GAMES[kind].title.replace(/^\S+/, "")}</span>
        </button>
      ))}
    </nav>
  );
}

function CopyLink() {
  const { lab } = useParts();
  const copied = useSignal(false);
  async function copy() {
    copied.value = await copyLink(lab);
    setTimeout(() => (copied.value = false), COPIED_MS);
  }
  return (
    <button type="button" class="primary" aria-live="polite" onClick={() => void copy()}>
      {copied.value ? "Copied" : "Copy link"}
    </button>
  );
}
