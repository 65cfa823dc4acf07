import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import type { Slip, Turn } from "../core/types.ts";
import { text } from "../text/index.ts";
import { figure } from "../text/numbers.ts";
import { isHidden, placeName, turnWords } from "./narration.ts";

export function MoveList() {
  const { lab, panel } = useParts();
  const view = lab.view.value;
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which on a phone would carry the page away from the board.
    const current = list.current?.querySelector<HTMLElement>("[aria-current]");
    if (current) list.current?.scrollTo({ top: current.offsetTop - list.current.clientHeight / 2 });
  }, [view]);

  const turns = view?.turns ?? [];
  const rounds = [...new Set(turns.map(({ round }) => round))];
  return (
    <section class="moves" aria-labelledby="moves-title">
      <div class="heading">
        <h2 id="moves-title">{text.page.moves}</h2>
        {rounds.length > 0 && Object.values(panel.value.sides).map((side) => <span key={side}>{side}</span>)}
      </div>
      {rounds.length === 0 ? (
        <p class="quiet">{text.page.noneYet}</p>
      ) : (
        <ol ref={list} onKeyDown={walk}>
          {rounds.map((number) => (
            <li key={number}>
              <span class="quiet">{number === 0 ? text.page.start : number}</span>
              {turns
                .filter(({ round }) => round === number)
                .map((turn) => (
                  <TurnButton key={turn.start} turn={turn} />
                ))}
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}

const STRIDES: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Arrow keys go from turn to turn, and the board follows. */
function walk(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const [stride, turns] = [STRIDES[event.key], [...event.currentTarget.querySelectorAll("button")]];
  if (stride === undefined) return;
  event.preventDefault();
  const next =
    turns[Math.min(Math.max(turns.findIndex((turn) => turn === event.target) + stride, 0), turns.length - 1)];
  next?.focus();
  next?.click();
}

function slipMark({ before, after }: Slip): string {
  if (before === null || after === null) return "??";
  return after > before ? `+${figure(after - before, Math.ceil)}` : `−${figure(before - after, Math.ceil)}`;
}

function TurnButton({ turn }: { turn: Turn }) {
  const parts = useParts();
  const cursor = parts.lab.view.value?.cursor ?? 0;
  const slip =
    turn.start < cursor ? parts.coaching.slips.value.find(({ start }) => start === turn.start) : undefined;
  const steps = turn.steps.map(
    ({ from, to }) => (from === null ? "" : `${placeName(parts, from)}→`) + placeName(parts, to),
  );
  return (
    <button
      type="button"
      class={`${turn.side === Object.keys(parts.panel.value.sides)[1] ? "second" : "first"} ${turn.start >= cursor ? "undone" : ""}`}
      aria-current={turn.start < cursor && cursor <= turn.end ? "step" : undefined}
      title={`${turnWords(parts, turn)} ${slip ? parts.panel.value.slip(slip, parts.lab.scenario.value.game) : ""}`}
      onClick={() => parts.lab.act((match) => match.jump(turn.end))}
    >
      {steps.length === 0
        ? isHidden(parts, turn)
          ? text.page.unseen
          : text.page.stay
        : steps.map((step, index) => <span key={index}>{step} </span>)}
      {slip && <span class="slip">{slipMark(slip)}</span>}
    </button>
  );
}
