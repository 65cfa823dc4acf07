import { useParts } from "../app/parts.ts";
import type { Verdict as State } from "../app/solver.ts";
import { BoundsPlot } from "./BoundsPlot.tsx";
import { Message } from "./controls.tsx";
import { counted } from "../text/numbers.ts";

/** True of any game, and all that is known if the solver is stopped before its first report. */
const NOTHING_PROVEN = { status: "bounded", value: null, lower: 0, upper: null } as const;

function summary(verdict: State) {
  if (verdict.state === "working") return { state: "working", badge: "Solving" };
  if ("message" in verdict) return { state: "error", badge: "No answer" };
  const { status, value, lower, upper } = verdict.best ?? NOTHING_PROVEN;
  const badge = status === "solved" ? "Proven" : verdict.state === "stopped" ? "Stopped" : "Bounds proven";
  return { state: status, badge, answer: JSON.stringify({ status, value, lower, upper }) };
}

export function Verdict() {
  const { lab, basics } = useParts();
  const verdict = lab.solver.verdict.value;
  const { state, badge, answer } = summary(verdict);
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
            {verdict.state === "failed" && "The solver failed twice. "}
            <Message text={verdict.message} />
          </p>
        ) : (
          <>
            <p class="headline">
              {said?.headline ?? (state === "working" ? "Working it out…" : "Nothing is proven yet.")}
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
    const rounds = table.rounds === undefined ? "" : `: ${counted(table.rounds, "round")} done`;
    return (
      <div class="progress working">
        <span class="spinner" role="progressbar" aria-label="Solving" />
        <p>
          {verdict.state === "answered"
            ? `Rating every move${rounds}`
            : lab.view.value && "You can play meanwhile."}
        </p>
        <button type="button" onClick={() => lab.solver.stop()}>
          Stop
        </button>
      </div>
    );
  }
  return (
    <div class="progress">
      <p>
        {table.why && <Message text={`${table.why} `} />}
        {lab.view.value
          ? "There are no hints, and the perfect opponent plays greedily."
          : !basics.value.Stage && "Set a number to play anyway."}
      </p>
      {verdict.state !== "refused" && !table.why && (
        <button type="button" onClick={() => lab.retry()}>
          Solve again
        </button>
      )}
    </div>
  );
}
