// The one line that says what to do next, and how the game ended.
import { type Parts, useParts } from "../app/parts.ts";
import type { View } from "../core/types.ts";
import type { Statement } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { choiceWords, latestSlip, pieceName, placeName, turnWords } from "./narration.ts";
import { capitalised } from "../text/numbers.ts";

function ending({ lab, coaching, panel }: Parts, view: View): Statement {
  const { best } = lab.solver.verdict.value;
  const known = best?.status === "solved" ? best.value : (best?.value ?? undefined);
  const par = lab.allows("verdict") ? known : undefined;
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
  if (computer.replaying.value) return text.page.replaying;
  if (computer.holding.value) return view.cursor < view.length ? text.page.earlierPosition : text.page.paused;
  const isWaiting =
    !view.by_lot && lab.opponent.value === "perfect" && lab.solver.table.value.state === "working";
  return isWaiting ? text.page.awaitsSolver(side) : text.page.toMove(side);
}

function aside(parts: Parts): string | undefined {
  const { hand, panel } = parts;
  const [hint, refused, held] = [hand.hint.value, hand.refused.value, hand.held.value];
  if (refused !== undefined)
    return text.page.cannotGoTo(
      capitalised(pieceName(parts, hand.active.value ?? 0)),
      placeName(parts, refused),
    );
  if (hand.isAwaitingHint.value) return text.page.thinking;
  if (hint) return text.page.hintIs(choiceWords(parts, hint));
  if (held !== undefined && hand.stay.value) return text.page.pickAgainToStay(pieceName(parts, held));
  const slip = latestSlip(parts);
  const { scenario, view } = parts.lab;
  if (slip) return panel.value.slip(slip, scenario.value.game);
  return view.value?.round === 1 && hand.choices.value.length > 0 && parts.lab.allows("rules")
    ? panel.value.openingTip
    : undefined;
}

function statement(parts: Parts, view: View | undefined): Statement {
  const { lab, hand, computer, panel } = parts;
  if (!view)
    return {
      headline:
        lab.solver.verdict.value.state === "working" ? text.page.countingPursuers : text.page.noGameYet,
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
    return (
      <>
        <Action label={text.page.pause} onClick={() => (computer.replaying.value = false)} />
        <Action
          label={text.page.skip}
          onClick={() => lab.act((match) => match.jump(lab.view.value?.length ?? 0))}
        />
      </>
    );
  if (computer.holding.value)
    return <Action label={text.page.playFromHere} primary onClick={() => computer.resume()} />;
  if (lab.seat.value === "watch")
    return <Action label={text.page.pause} onClick={() => (computer.paused.value = true)} />;
  const hasTeam = lab.view.value?.pieces.some(({ number }) => number > 1);
  return (
    <>
      {hand.stay.value && <Action label={text.page.stayLabel} onClick={() => hand.play(hand.stay.value)} />}
      {hand.endTurn.value && hasTeam && (
        <Action label={text.page.endTurn} onClick={() => hand.play(hand.endTurn.value)} />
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
      {computer.called.value && <Action label={text.page.keepPlaying} onClick={() => computer.playOn()} />}
      {other && lab.allows("side") && other in panel.value.seatNames(lab.scenario.value.game) && (
        <Action label={text.page.swapSides} onClick={() => lab.newGame({ you: other })} />
      )}
      <Action label={text.page.playAgain} primary onClick={() => lab.newGame()} />
    </>
  );
}
