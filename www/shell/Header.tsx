import { useSignal } from "@preact/signals";
import type { GameKind } from "../core/types.ts";
import { useCourse } from "../features/classroom/course-store.ts";
import { LearnDialog } from "../features/classroom/LearnDialog.tsx";
import { TeachDialog } from "../features/classroom/TeachDialog.tsx";
import { useExperiments } from "../features/experiments/lazy-experiments.ts";
import { FileButtons } from "../features/files/FileButtons.tsx";
import iconUrl from "../icon.svg?inline";
import { useApp } from "../state/app-state.ts";
import { kindsOf } from "../state/game-definition.ts";
import { copyLink } from "../state/share-link.ts";
import { text } from "../text/index.ts";
import { useGameSwitch } from "./game-switch.ts";
import { GAMES } from "./games.ts";

const COPIED_MS = 2000;

export function Header() {
  const { session } = useApp();
  const course = useCourse();
  const experiments = useExperiments();
  const isTeaching = useSignal(false);
  const { hide = [], lock = [] } = session.scenario.value.brief ?? {};
  return (
    <header>
      <img src={iconUrl} alt="" width={28} height={28} />
      <h1>{text.page.name}</h1>
      <nav aria-label={text.page.games}>
        <Games />
        <button type="button" aria-haspopup="dialog" onClick={() => (course.isBrowsing.value = true)}>
          {text.classroom.learn}
        </button>
        <button
          type="button"
          aria-current={session.screen.value === "experiments" ? "page" : undefined}
          onClick={() => experiments.show()}
        >
          {text.experiments.tab}
        </button>
      </nav>
      <div class="actions">
        <FileButtons mayOpen={() => course.isActive || session.allows("board")} />
        {hide.length + lock.length === 0 && session.screen.value !== "experiments" && (
          <button type="button" onClick={() => (isTeaching.value = true)}>
            {text.classroom.teach}
          </button>
        )}
        <CopyLink />
      </div>
      {course.isBrowsing.value && <LearnDialog />}
      {isTeaching.value && <TeachDialog onClose={() => (isTeaching.value = false)} />}
    </header>
  );
}

/** A lesson or a puzzle can always be left for a game. A teacher's task may keep the student to its own. */
function Games() {
  const { session } = useApp();
  const course = useCourse();
  const gameSwitch = useGameSwitch();
  const current = session.scenario.value.game.kind;
  const access = course.isActive ? "open" : session.access("board");
  function go(kind: GameKind): void {
    if (session.screen.value === "experiments" && kind === current) session.screen.value = "game";
    else if (course.isActive) course.leave(kind);
    else if (kind !== current) gameSwitch.to(kind);
  }
  const kinds = kindsOf(GAMES).filter((kind) => kind === current || access !== "hidden");
  return (
    <>
      {kinds.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-label={GAMES[kind].title}
          aria-current={kind === current && session.screen.value !== "experiments" ? "page" : undefined}
          disabled={kind !== current && access === "locked"}
          onClick={() => go(kind)}
        >
          {GAMES[kind].title.replace(/ .*/, "")}
          <span class="wide">{GAMES[kind].title.replace(/^\S+/, "")}</span>
        </button>
      ))}
    </>
  );
}

function CopyLink() {
  const { session } = useApp();
  const copied = useSignal(false);
  async function copy() {
    copied.value = await copyLink(session);
    setTimeout(() => (copied.value = false), COPIED_MS);
  }
  return (
    <button type="button" class="primary" aria-live="polite" onClick={() => void copy()}>
      {copied.value ? text.page.copied : text.page.copyLink}
    </button>
  );
}
