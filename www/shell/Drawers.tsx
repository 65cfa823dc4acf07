// The Rules and the Analysis drawer. When both are open they share one panel, with the verdict at its top.
import { Pin } from "lucide";
import { Verdict } from "../features/analysis/Verdict.tsx";
import { LookControls } from "../features/play/LookControls.tsx";
import { AnalysisPanel, RulesPanel } from "../features/play/MatchPanels.tsx";
import { ChallengeButton } from "../features/puzzles/ChallengeButton.tsx";
import { usePuzzles } from "../features/puzzles/puzzle-store.ts";
import { useApp } from "../state/app-state.ts";
import { ALL_DRAWERS, arePinned, openDrawers, setPinned } from "../state/drawers.ts";
import { kindsOf } from "../state/game-definition.ts";
import { text } from "../text/index.ts";
import { ToolButton } from "../widgets/controls.tsx";
import { useGameSwitch } from "./game-switch.ts";
import { GAMES } from "./games.ts";
import { Help } from "./Help.tsx";

export function Drawers() {
  const puzzle = usePuzzles().puzzle.value;
  const [hasRules, hasAnalysis] = ALL_DRAWERS.map((drawer) => openDrawers.value.includes(drawer));
  return (
    <section class="sidebar" aria-label={text.page.verdictAndSettings}>
      {hasAnalysis && <Verdict />}
      {hasRules && !hasAnalysis && <Help isOpen={puzzle !== undefined} />}
      {hasRules && !puzzle && <GameTabs />}
      {hasRules && !puzzle && <RulesPanel />}
      {hasAnalysis && !puzzle && <AnalysisPanel />}
      {hasRules && (
        <div class="settings">
          <LookControls />
        </div>
      )}
      {hasRules && hasAnalysis && <Help />}
      <div class="buttons drawer-footer">{puzzle ? <StudyButton /> : <FreeGameButtons />}</div>
    </section>
  );
}

function FreeGameButtons() {
  return (
    <>
      <ChallengeButton />
      <ToolButton
        icon={Pin}
        class="pin"
        label={text.page.keepOpen}
        aria-pressed={arePinned.value}
        onClick={() => setPinned(!arePinned.value)}
      />
    </>
  );
}

/** Opens a puzzle's position as a free game, with all of the solver's tools. */
function StudyButton() {
  const { session } = useApp();
  // A challenge hides the verdict until it has been played.
  const { puzzle, isFinished } = usePuzzles();
  if (!session.allows("verdict") && !(isFinished.value && puzzle.value?.toBeat !== undefined)) return null;
  function study(): void {
    session.open({ ...session.scenario.value, brief: undefined });
    openDrawers.value = ALL_DRAWERS;
  }
  return (
    <button type="button" onClick={study}>
      {text.page.study}
    </button>
  );
}

/** A teacher's task may keep the student to its own. */
function GameTabs() {
  const { session } = useApp();
  const gameSwitch = useGameSwitch();
  const [current, access] = [session.scenario.value.game.kind, session.access("board")];
  if (access === "hidden") return null;
  return (
    <nav class="game-tabs" aria-label={text.page.games}>
      {kindsOf(GAMES).map((kind) => (
        <button
          key={kind}
          type="button"
          aria-label={GAMES[kind].title}
          aria-current={kind === current ? "page" : undefined}
          disabled={kind !== current && access === "locked"}
          onClick={() => kind !== current && gameSwitch.to(kind)}
        >
          {GAMES[kind].title.replace(/ .*/, "")}
        </button>
      ))}
    </nav>
  );
}
