import { useParts } from "../app/parts.ts";
import type { Verdict as State } from "../app/solver.ts";
import { text } from "../text/index.ts";
import { BoundsPlot } from "./BoundsPlot.tsx";
import { Message } from "./controls.tsx";

/** True of any game, and all that is known if the solver is stopped before its first report. */
const NOTHING_PROVEN = { status: "bounded", value: null, lower: 0, upper: null } as const;

function summary(verdict: State) {
  if (verdict.state === "working") return { state: "working", badge: text.page.solving };
  if ("message" in verdict) return { state: "error", badge: text.page.noAnswer };
  const { status, value, lower, upper } = verdict.best ?? NOTHING_PROVEN;
  const badge =
    status === "solved"
      ? text.page.proven
      : verdict.state === "stopped"
        ? text.page.stopped
        : text.page.boundsProven;
  return { state: status, badge, answer: JSON.stringify({ status, value, lower, upper }) };
}

export function Verdict() {
  const { lab, basics } = useParts();
  const verdict = lab.solver.verdict.value;
  const { state, badge, answer } = summary(verdict);
  if (!lab.allows("verdict") && state !== "error")
    return (
      <div class="verdict withheld">
        <p role="status" data-state={state} class="quiet">
          {text.classroom.verdictHidden}
        </p>
        <Progress />
      </div>
    );
  const shown = verdict.best ?? ("previous" in verdict ? verdict.previous : undefined);
  const said = shown && basics.value.verdict(shown, lab.scenario.value.game);
  return (
    <div class={`verdict ${shown === verdict.best ? "" : "passing"}`}>
      <div role="status" data-state={state} data-answer={answer} aria-busy={state === "working"}>
        <span class="badge">{badge}</span>
        {basics.value.conditions(lab.scenario.value.game).map((condition) => (
          <span key={condition} class="tag">
            {condition}
          </span>
        ))}
        {"message" in verdict ? (
          <p>
            {verdict.state === "failed" && text.page.solverFailedTwice}
            <Message text={verdict.message} />
          </p>
        ) : (
          <>
            <p class="headline">
              {said?.headline ?? (state === "working" ? text.page.workingItOut : text.page.nothingProvenYet)}
            </p>
            {said?.detail && <p>{said.detail}</p>}
          </>
        )}
      </div>
      <BoundsPlot />
      <Progress />
    </div>
  );
}

function Progress() {
  const { lab, basics } = useParts();
  const [verdict, table] = [lab.solver.verdict.value, lab.solver.table.value];
  if (table.state === "ready" || lab.artist.isProvisional) return null;
  if (table.state === "working") {
    return (
      <div class="progress working">
        <span class="spinner" role="progressbar" aria-label={text.page.solving} />
        <p>
          {verdict.state === "answered"
            ? text.page.rating(table.rounds)
            : lab.view.value && text.page.youCanPlayMeanwhile}
        </p>
        <button type="button" onClick={() => lab.solver.stop()}>
          {text.page.stop}
        </button>
      </div>
    );
  }
  return (
    <div class="progress">
      <p>
        {table.why && <Message text={`${table.why} `} />}
        {lab.view.value ? text.page.noHints : !basics.value.Stage && text.page.setNumberToPlay}
      </p>
      {verdict.state !== "refused" && !table.why && (
        <button type="button" onClick={() => lab.retry()}>
          {text.page.solveAgain}
        </button>
      )}
    </div>
  );
}
