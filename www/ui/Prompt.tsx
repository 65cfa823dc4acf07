// The one line that says what to do next, and how the game ended.
import { type Parts, useParts } from "../app/parts.ts";
import type { View } from "../core/types.ts";
import type { Statement } from "../games/panel.ts";
import { choiceWords, latestSlip, pieceName, placeName, turnWords } from "./narration.ts";
import { capitalised } from "../text/numbers.ts";

function ending({ lab, coaching, panel }: Parts, view: View): Statement {
  const { best } = lab.solver.verdict.value;
  const par = best?.status === "solved" ? best.value : (best?.value ?? undefined);
  return panel.value.ending(
    {
      view,
      seat: lab.seat.value,
      par,
      forecast: coaching.advice.value?.forecast,
    },
    lab.scenario.value.game,
  );
}

function computersTurn({ lab, computer, panel }: Parts, view: View): string {
  const side = view.turn ? panel.value.sides[view.turn] : "";
  if (computer.replaying.value) return "Showing the best play…";
  if (computer.holding.value)
    return view.cursor < view.length ? "You are looking at an earlier position." : "Paused.";
  const isWaiting =
    !view.by_lot && lab.opponent.value === "perfect" && lab.solver.table.value.state === "working";
  return isWaiting ? `${side} to move, once the solver has finished…` : `${side} to move…`;
}

function aside(parts: Parts): string | undefined {
  const { hand, panel } = parts;
  const [hint, refused, held] = [hand.hint.value, hand.refused.value, hand.held.value];
  if (refused !== undefined)
    return `${capitalised(pieceName(parts, hand.active.value ?? 0))} cannot go to ${placeName(parts, refused)}.`;
  if (hand.isAwaitingHint.value) return "Thinking…";
  if (hint) return `Hint: ${choiceWords(parts, hint)}.`;
  if (held !== undefined && hand.stay.value) return `Pick ${pieceName(parts, held)} again to stay.`;
  const slip = latestSlip(parts);
  return slip && panel.value.slip(slip, parts.lab.scenario.value.game);
}

function statement(parts: Parts, view: View | undefined): Statement {
  const { lab, hand, computer, panel } = parts;
  if (!view)
    return {
      headline:
        lab.solver.verdict.value.state === "working"
          ? "Working out how many are needed…"
          : "There is no game to play yet.",
    };
  if (view.turn === null || computer.called.value) return ending(parts, view);
  const piece = view.pieces[hand.active.value ?? -1];
  return {
    headline: piece
      ? panel.value.instruction(piece, view, lab.scenario.value.game)
      : computersTurn(parts, view),
    detail: aside(parts),
  };
}

export function Prompt() {
  const parts = useParts();
  const view = parts.lab.view.value;
  const { headline, detail } = statement(parts, view);
  const isOver = view?.turn === null || parts.computer.called.value;
  const lastTurn = view?.turns.find(({ end }) => end === view.cursor);
  const phase = !view
    ? "waiting"
    : isOver
      ? "over"
      : view.computer_to_move || parts.computer.replaying.value
        ? "computer"
        : "person";
  return (
    <div class="prompt" data-phase={phase} data-side={view?.turn}>
      <div class="words" aria-live="polite" aria-atomic="true">
        <span class="visually-hidden">{lastTurn && turnWords(parts, lastTurn)} </span>
        <p class="headline">
          {view && !isOver && view.round > 0 && (
            <span class="round">
              {parts.panel.value.roundName} {view.round}{" "}
            </span>
          )}
          {headline}
        </p>
        <p class="detail">{detail}</p>
      </div>
      <div class="buttons">{isOver ? <AfterGame /> : <DuringGame />}</div>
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

function DuringGame() {
  const { lab, hand, computer } = useParts();
  if (computer.replaying.value)
    return <Action label="Pause" onClick={() => (computer.replaying.value = false)} />;
  if (computer.holding.value)
    return <Action label="Play from here" primary onClick={() => computer.resume()} />;
  if (lab.seat.value === "watch")
    return <Action label="Pause" onClick={() => (computer.paused.value = true)} />;
  const hasTeam = lab.view.value?.pieces.some(({ number }) => number > 1);
  return (
    <>
      {hand.stay.value && <Action label="Stay" onClick={() => hand.play(hand.stay.value)} />}
      {hand.endTurn.value && hasTeam && (
        <Action label="End turn" onClick={() => hand.play(hand.endTurn.value)} />
      )}
    </>
  );
}

function AfterGame() {
  const { lab, computer, panel } = useParts();
  const other = ({ pursuer: "evader", evader: "pursuer", both: undefined, watch: undefined } as const)[
    lab.seat.value
  ];
  return (
    <>
      {computer.called.value && <Action label="Keep playing" onClick={() => computer.playOn()} />}
      {other && panel.value.seats(lab.scenario.value.game).includes(other) && (
        <Action label="Swap sides" onClick={() => lab.newGame({ you: other })} />
      )}
      <Action label="Play again" primary onClick={() => lab.newGame()} />
    </>
  );
}
