// The one line that says what to do next, and how the game ended.
import { Lightbulb, Undo2 } from "lucide";
import type { ComponentChildren } from "preact";
import type { View } from "../../core/types.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { capitalised } from "../../text/format.ts";
import type { Statement } from "../../text/game-text.ts";
import { text } from "../../text/index.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { AccessGate } from "../common/AccessGate.tsx";
import { describeChoice, describeTurn, latestMistake, pieceName, placeName } from "./narration.ts";

function ending({ session, adviceStore, gameUi }: AppState, view: View): Statement {
  const { best } = session.solver.verdict.value;
  const known = best?.status === "solved" ? best.value : (best?.value ?? undefined);
  const par = session.allows("verdict") ? known : undefined;
  return gameUi.value.ending(
    {
      view,
      humanSide: session.humanSide.value,
      par,
      forecast: adviceStore.advice.value?.forecast,
    },
    session.scenario.value.game,
  );
}

function computersTurn({ session, computer, gameUi }: AppState, view: View): string {
  const side = view.turn ? gameUi.value.sides[view.turn] : "";
  if (computer.replaying.value) return text.page.replaying;
  if (computer.isSuspended.value)
    return view.cursor < view.length ? text.page.earlierPosition : text.page.paused;
  const isWaiting =
    !view.by_lot && session.opponent.value === "perfect" && session.solver.table.value.state === "working";
  return isWaiting ? text.page.awaitsSolver(side) : text.page.toMove(side);
}

function detailLine(app: AppState): string | undefined {
  const { moveInput, gameUi } = app;
  const [hint, rejected, selected] = [
    moveInput.hint.value,
    moveInput.rejectedPlace.value,
    moveInput.selectedPiece.value,
  ];
  if (rejected !== undefined)
    return text.page.cannotGoTo(
      capitalised(pieceName(app, moveInput.activePiece.value ?? 0)),
      placeName(app, rejected),
    );
  if (moveInput.isAwaitingHint.value) return text.page.thinking;
  if (hint) return text.page.hintIs(describeChoice(app, hint));
  if (selected !== undefined && moveInput.stay.value)
    return text.page.pickAgainToStay(pieceName(app, selected));
  const mistake = latestMistake(app);
  const { scenario, view } = app.session;
  if (mistake) return gameUi.value.describeMistake?.(mistake, scenario.value.game);
  return view.value?.round === 1 && moveInput.choices.value.length > 0 && app.session.allows("rules")
    ? gameUi.value.openingTip
    : undefined;
}

function statement(app: AppState, view: View | undefined): Statement {
  const { session, moveInput, computer, gameUi } = app;
  const own = view?.turn === null || computer.replaying.value ? undefined : gameUi.value.statement?.(app);
  if (own) return view && view.cursor < view.length ? { ...own, detail: text.page.earlierPosition } : own;
  if (!view)
    return {
      headline:
        session.solver.verdict.value.state === "working" ? text.page.countingPursuers : text.page.noGameYet,
    };
  if (view.turn === null || computer.isAdjudicated.value) return ending(app, view);
  const piece = view.pieces[moveInput.activePiece.value ?? -1];
  return {
    headline:
      (piece && gameUi.value.instruction?.(piece, view, session.scenario.value.game)) ??
      computersTurn(app, view),
    detail: detailLine(app),
  };
}

export interface PromptProps {
  /** How a puzzle has ended. It replaces the game's own ending, and the buttons that go with that. */
  result?: { statement: Statement; isSuccess: boolean; buttons: ComponentChildren };
  /** More buttons for a game that has ended without a `result`. */
  afterGame?: ComponentChildren;
}

export function Prompt({ result, afterGame }: PromptProps) {
  const app = useApp();
  const view = app.session.view.value;
  const { headline, detail } = result?.statement ?? statement(app, view);
  const isOver = result !== undefined || view?.turn === null || app.computer.isAdjudicated.value;
  const lastTurn = view?.turns.find(({ end }) => end === view.cursor);
  const { isRealTime, roundName, PromptButtons } = app.gameUi.value;
  // In real time, a screen reader would fall behind if it were told of every turn.
  const namesTurns = !isRealTime;
  const isPlayed = !isRealTime || app.session.humanSide.value === "evader";
  const isComputers = view?.computer_to_move === true || app.computer.replaying.value;
  // A user who only edits a game in real time can do so at any moment.
  const phase = isOver
    ? "over"
    : !isPlayed
      ? "person"
      : !view
        ? "waiting"
        : isComputers
          ? "computer"
          : "person";
  return (
    <div
      class={`prompt ${isRealTime ? "real-time" : ""}`}
      data-phase={phase}
      data-side={view?.turn}
      data-success={result?.isSuccess}
    >
      <div class="prompt-text" aria-live={isPlayed ? "polite" : "off"} aria-atomic="true">
        <span class="visually-hidden">{namesTurns && lastTurn && describeTurn(app, lastTurn)} </span>
        <p class="headline">
          {namesTurns && view && !isOver && view.round > 0 && (
            <span class="round">
              {roundName} {view.round}{" "}
            </span>
          )}
          {headline}
        </p>
        <p class="detail">{detail}</p>
      </div>
      <div class="buttons">
        <UndoButton />
        {!isOver && <HintButton />}
        {isOver && !result && afterGame}
        {result ? result.buttons : isOver ? <AfterGame /> : <DuringGame />}
        {PromptButtons && <PromptButtons />}
      </div>
    </div>
  );
}

function Action({ label, primary, onClick }: { label: string; primary?: boolean; onClick: () => void }) {
  return (
    <button type="button" class={primary ? "primary" : undefined} onClick={onClick}>
      {label}
    </button>
  );
}

function UndoButton() {
  const { session, gameUi } = useApp();
  const { cursor = 0, can_undo = false } = session.view.value ?? {};
  if (gameUi.value.isRealTime && session.humanSide.value !== "evader") return null;
  return (
    <AccessGate control="undo">
      <ToolButton
        icon={Undo2}
        label={text.page.undo}
        disabled={!can_undo || cursor <= (session.scenario.value.brief?.given ?? 0)}
        onClick={() => session.updateMatch((match) => match.undo())}
      />
    </AccessGate>
  );
}

function HintButton() {
  const { session, moveInput, gameUi } = useApp();
  if (!gameUi.value.hasAdvice) return null;
  const canHint = moveInput.choices.value.length > 0 && session.solver.table.value.state === "ready";
  return (
    <AccessGate control="hints">
      <ToolButton
        icon={Lightbulb}
        label={text.page.hint}
        disabled={!canHint}
        onClick={() => moveInput.askForHint()}
      />
    </AccessGate>
  );
}

function DuringGame() {
  const { session, moveInput, computer, gameUi } = useApp();
  if (computer.replaying.value)
    return (
      <>
        <Action label={text.page.pause} onClick={() => (computer.replaying.value = false)} />
        <Action
          label={text.page.skip}
          onClick={() => session.updateMatch((match) => match.jump(session.view.value?.length ?? 0))}
        />
      </>
    );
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
    return <Action label={text.page.pause} onClick={() => (computer.paused.value = true)} />;
  const hasTeam = session.view.value?.pieces.some(({ number }) => number > 1);
  return (
    <>
      {moveInput.stay.value && (
        <Action label={text.page.stayLabel} onClick={() => moveInput.play(moveInput.stay.value)} />
      )}
      {moveInput.endTurn.value && hasTeam && (
        <Action label={text.page.endTurn} onClick={() => moveInput.play(moveInput.endTurn.value)} />
      )}
    </>
  );
}

function AfterGame() {
  const { session, computer, gameUi } = useApp();
  const other = ({ pursuer: "evader", evader: "pursuer", both: undefined, watch: undefined } as const)[
    session.humanSide.value
  ];
  return (
    <>
      {computer.isAdjudicated.value && (
        <Action label={text.page.keepPlaying} onClick={() => computer.continuePlaying()} />
      )}
      {other &&
        session.allows("side") &&
        other in gameUi.value.humanSideNames(session.scenario.value.game) && (
          <Action label={text.page.swapSides} onClick={() => session.newGame({ you: other })} />
        )}
      <Action label={text.page.playAgain} primary onClick={() => session.newGame()} />
    </>
  );
}
