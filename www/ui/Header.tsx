import { useSignal } from "@preact/signals";
import { copyLink } from "../app/address.ts";
import { useParts } from "../app/parts.ts";
import { LearnDialog } from "../classroom/LearnDialog.tsx";
import { TeachDialog } from "../classroom/TeachDialog.tsx";
import type { Kind } from "../core/types.ts";
import { FileButtons } from "../files/FileButtons.tsx";
import { GAMES } from "../games/panel.ts";
import iconUrl from "../icon.svg?inline";
import { text } from "../text/index.ts";

const COPIED_MS = 2000;

export function Header() {
  const { lab, course, benchDoor } = useParts();
  const isTeaching = useSignal(false);
  const { hide = [], lock = [] } = lab.scenario.value.brief ?? {};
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
          aria-current={lab.isAway.value ? "page" : undefined}
          onClick={() => benchDoor.show()}
        >
          {text.experiments.tab}
        </button>
      </nav>
      <div class="actions">
        <FileButtons />
        {hide.length + lock.length === 0 && !lab.isAway.value && (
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
  const { lab, course, gameSwitch } = useParts();
  const current = lab.scenario.value.game.kind;
  const access = course.isUnderWay ? "open" : lab.access("board");
  function go(kind: Kind): void {
    if (lab.isAway.value && kind === current) lab.isAway.value = false;
    else if (course.isUnderWay) course.leave(kind);
    else if (kind !== current) gameSwitch.to(kind);
  }
  const kinds = (Object.keys(GAMES) as Kind[]).filter((kind) => kind === current || access !== "hidden");
  return (
    <>
      {kinds.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-label={GAMES[kind].title}
          aria-current={kind === current && !lab.isAway.value ? "page" : undefined}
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
  const { lab } = useParts();
  const copied = useSignal(false);
  async function copy() {
    copied.value = await copyLink(lab);
    setTimeout(() => (copied.value = false), COPIED_MS);
  }
  return (
    <button type="button" class="primary" aria-live="polite" onClick={() => void copy()}>
      {copied.value ? text.page.copied : text.page.copyLink}
    </button>
  );
}
