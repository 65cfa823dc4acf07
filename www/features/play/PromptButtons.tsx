// The buttons of the prompt. Undo and Hint keep their places from turn to turn, so that the bar stays calm.
import { Footprints, Gauge, History, Lightbulb, ListChecks, SkipForward, Undo2, X } from "lucide";
import { useEffect } from "preact/hooks";
import { lazyModule } from "../../core/lazy-modules.ts";
import { useApp } from "../../state/app-state.ts";
import { allowsForecasts } from "../../state/disclosure.ts";
import type { WalkthroughPage } from "../../state/help-store.ts";
import { text } from "../../text/index.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { AccessGate } from "../common/AccessGate.tsx";
import { canReview, hasSearchFailed, openEscape, openReview } from "./help-offers.ts";

const hintReason = lazyModule(() => import("./hint-reason.ts"));

function Action({ label, primary, onClick }: { label: string; primary?: boolean; onClick: () => void }) {
  return (
    <button type="button" class={primary ? "primary" : undefined} onClick={onClick}>
      {label}
    </button>
  );
}

export function UndoButton() {
  const { session, moveInput, gameUi } = useApp();
  if (gameUi.value.isRealTime && session.humanSide.value !== "evader") return null;
  return (
    <AccessGate control="undo">
      <ToolButton
        icon={Undo2}
        label={text.page.undo}
        disabled={!moveInput.canUndo.value}
        onClick={() => moveInput.undo()}
      />
    </AccessGate>
  );
}

export function HintButton() {
  const app = useApp();
  const { session, moveInput, help, computer } = app;
  const step = moveInput.hintStep.value;
  const explained = step === "reason" ? moveInput.hint.value?.text : undefined;
  useEffect(() => {
    if (explained === undefined) return;
    let isCurrent = true;
    const moves = [...session.moves.peek(), explained];
    void hintReason
      .load()
      .then((loaded) => loaded?.explainMove(app, moves))
      .then((note) => isCurrent && (help.note.value = note ?? { headline: text.help.notLoaded }));
    return () => {
      isCurrent = false;
      help.note.value = undefined;
    };
  }, [explained]);

  if (session.humanSide.value === "watch" || computer.replaying.value) return null;
  const isShown = step === "move" || step === "reason";
  const isWhy = isShown && allowsForecasts(session);
  return (
    <AccessGate control="hints">
      <ToolButton
        icon={Lightbulb}
        label={isWhy ? text.help.why : step === "piece" ? text.help.where : text.page.hint}
        aria-label={isWhy ? text.help.whyThisMove : undefined}
        // A button that is really disabled would drop the keyboard's focus.
        aria-disabled={step === "reason" || (isShown && !isWhy)}
        disabled={!moveInput.canHint.value}
        onClick={() => moveInput.askForHint()}
      />
    </AccessGate>
  );
}

/** What can be done about a game that has gone wrong. */
export function Remedies({ isOver }: { isOver: boolean }) {
  const app = useApp();
  const { session, adviceStore, moveInput, computer } = app;
  if (computer.replaying.value) return null;
  return (
    <>
      {isOver && canReview(app) && (
        <ToolButton icon={ListChecks} label={text.help.review} onClick={() => void openReview(app)} />
      )}
      {!isOver && adviceStore.isParOutOfReach.value && session.allows("undo") && (
        <ToolButton
          class="remedy"
          icon={History}
          label={text.help.backToFirstMistake}
          onClick={() => moveInput.backToFirstMistake()}
        />
      )}
      {hasSearchFailed(app) && (
        <ToolButton
          class="remedy"
          icon={Footprints}
          label={text.help.showEscape}
          onClick={() => void openEscape(app)}
        />
      )}
    </>
  );
}

function PlaybackButtons({ onPause }: { onPause: () => void }) {
  const { computer } = useApp();
  return (
    <>
      <ToolButton
        icon={Gauge}
        label={text.help.speed(computer.speed.value)}
        onClick={() => computer.changeSpeed()}
      />
      <ToolButton icon={SkipForward} label={text.page.skip} onClick={() => void computer.skip()} />
      <Action label={text.page.pause} onClick={onPause} />
    </>
  );
}

export function DuringGame() {
  const app = useApp();
  const { session, adviceStore, moveInput, computer, gameUi } = app;
  if (computer.replaying.value) return <PlaybackButtons onPause={() => (computer.replaying.value = false)} />;
  const view = session.view.value;
  if (gameUi.value.isRealTime && view && view.cursor === view.length)
    return (
      <Action
        label={computer.paused.value ? text.page.goOn : text.page.pause}
        onClick={() => computer.togglePause()}
      />
    );
  if (computer.isSuspended.value)
    return <Action label={text.page.playFromHere} primary onClick={() => computer.resume()} />;
  if (session.humanSide.value === "watch" && !gameUi.value.isRealTime)
    return <PlaybackButtons onPause={() => (computer.paused.value = true)} />;
  if (!view || view.round === 0 || gameUi.value.isRealTime) return null;
  const [stay, endTurn] = [moveInput.stay.value, moveInput.endTurn.value];
  const hasTeam = session.humanSide.value !== "evader" && view.pieces.some(({ number }) => number > 1);
  // A team of searchers gives up Stay, to make room for both remedies. Picking a piece twice does the same.
  const isCrowded = hasTeam && adviceStore.isParOutOfReach.value && hasSearchFailed(app);
  return (
    <>
      {!isCrowded && (
        <button type="button" disabled={!stay} onClick={() => moveInput.play(stay)}>
          {text.page.stayLabel}
        </button>
      )}
      {hasTeam && (
        <button type="button" disabled={!endTurn} onClick={() => moveInput.play(endTurn)}>
          {text.page.endTurn}
        </button>
      )}
    </>
  );
}

export function AfterGame() {
  const app = useApp();
  const { session, computer, gameUi } = app;
  // Swapping sides, which the rules drawer also offers, makes room for help with this game.
  const hasRoom = !canReview(app) && !hasSearchFailed(app);
  const other = ({ pursuer: "evader", evader: "pursuer", both: undefined, watch: undefined } as const)[
    session.humanSide.value
  ];
  return (
    <>
      {computer.isAdjudicated.value && (
        <Action label={text.page.keepPlaying} onClick={() => computer.continuePlaying()} />
      )}
      {other &&
        hasRoom &&
        session.allows("side") &&
        other in gameUi.value.humanSideNames(session.scenario.value.game) && (
          <Action label={text.page.swapSides} onClick={() => session.newGame({ you: other })} />
        )}
      <Action label={text.page.playAgain} primary onClick={() => session.newGame()} />
    </>
  );
}

export function WalkthroughButtons({ page }: { page: WalkthroughPage }) {
  const { help } = useApp();
  return (
    <>
      {page.actions.map(({ label, icon, isPrimary, run }, index) => (
        <ToolButton
          key={index}
          icon={icon}
          label={label}
          class={isPrimary && run ? "primary" : ""}
          aria-disabled={!run}
          onClick={run}
        />
      ))}
      <ToolButton icon={X} label={text.help.close} onClick={() => help.close()} />
    </>
  );
}
