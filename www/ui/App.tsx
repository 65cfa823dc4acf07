import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { copyLink } from "../app/address.ts";
import { notice } from "../app/notice.ts";
import { useParts } from "../app/parts.ts";
import type { Kind } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";
import iconUrl from "../icon.svg";
import { Board as GraphBoard } from "./Board.tsx";
import { BoardPicker } from "./BoardPicker.tsx";
import { IconButton, Message } from "./controls.tsx";
import { Help } from "./Help.tsx";
import { MoveList } from "./MoveList.tsx";
import { Overlays } from "./Overlays.tsx";
import { Players } from "./Players.tsx";
import { Prompt } from "./Prompt.tsx";
import { Transport } from "./Transport.tsx";
import { Verdict } from "./Verdict.tsx";

const COPIED_MS = 2000;

export function App() {
  const { Stage = MatchStage, Sidebar = MatchSidebar } = useParts().basics.value;
  return (
    <>
      <header>
        <img src={iconUrl} alt="" width={28} height={28} />
        <h1>Pursuit Lab</h1>
        <Games />
        <CopyLink />
      </header>
      <main class="lab">
        <section class="stage" aria-label="Game">
          <Stage notice={<Notice />} />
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

function MatchStage({ notice }: { notice: ComponentChildren }) {
  const { Picker = BoardPicker, Board = GraphBoard } = useParts().panel.value;
  return (
    <>
      <Picker />
      {notice}
      <Board />
      <Prompt />
      <Transport />
    </>
  );
}

function MatchSidebar() {
  const { Settings, Aids, Studies } = useParts().panel.value;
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
    <button
      type="button"
      class="primary"
      aria-live="polite"
      aria-label={copied.value ? undefined : "Copy link"}
      onClick={() => void copy()}
    >
      {copied.value ? (
        "Copied"
      ) : (
        <>
          <span class="wide">Copy </span>
          <span class="last">link</span>
        </>
      )}
    </button>
  );
}

function Notice() {
  if (!notice.value) return null;
  const { tone, text, copyable } = notice.value;
  return (
    <div class={`notice ${tone}`} role="alert">
      <p>
        <Message text={text} />
      </p>
      {copyable && (
        <input
          readOnly
          aria-label="Link"
          value={copyable}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => (notice.value = undefined)} />
    </div>
  );
}
