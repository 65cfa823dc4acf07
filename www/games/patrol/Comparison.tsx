// The best patrol beside two simple ones, which shows what chance is good for.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { randomWalk, shortestTour } from "../../core/rules.ts";
import type { Scenario } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { usePost } from "./post.ts";
import { amount } from "../../text/patrol.ts";

type Row = "tour" | "walk" | "best";

export function Comparison() {
  const { lab, desk } = usePost();
  const [problem, isOwn, answer] = [desk.problem.value, desk.isOwn.value, desk.answer.value];
  const found = useSignal<{ problem: string } & Partial<Record<Row, number | null>>>({ problem });
  const known = found.value.problem === problem ? found.value : { problem };
  const isAnswered = lab.solver.verdict.value.state === "answered";
  const note = (row: Row, value: number | null) =>
    (found.value = { ...(found.peek().problem === problem && found.peek()), problem, [row]: value });
  const missing = (["tour", "walk", "best"] as const).find(
    (row) => known[row] === undefined && (row !== "best" || isOwn),
  );

  useEffect(() => {
    if (isAnswered && !isOwn && answer) note("best", answer.value);
  }, [problem, isAnswered, isOwn, answer]);
  useEffect(() => {
    if (!missing) return;
    lab.artist.solveAside(JSON.parse(problem) as Scenario, missing === "best" ? undefined : missing).then(
      ({ value }) => note(missing, value ?? null),
      () => note(missing, null),
    );
    return () => lab.artist.stop("aside");
  }, [problem, missing]);

  const tryOut = (make: (scenario: Scenario) => Scenario) => () => {
    desk.stops.value = [];
    lab.restart(() => make(lab.scenario.value));
  };
  const rows = [
    {
      title: text.patrol.bestFound,
      value: isOwn ? known.best : answer?.value,
      show: isOwn ? () => desk.changeMoves({}) : undefined,
    },
    { title: text.patrol.shortestTour, value: known.tour, show: tryOut(shortestTour) },
    { title: text.patrol.randomWalk, value: known.walk, show: tryOut(randomWalk) },
    ...(isOwn ? [{ title: text.patrol.yours, value: answer?.value, show: undefined }] : []),
  ];
  const total = desk.targets.value.reduce((sum, { value = 1 }) => sum + value, 0);
  const worst = Math.max(...rows.map(({ value }) => total - (value ?? total)), Number.MIN_VALUE);
  return (
    <div class="study comparison">
      <table>
        <thead>
          <tr>
            <th>{text.patrol.patrol}</th>
            <th colSpan={3}>{text.patrol.meanLoss}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, value, show }) => (
            <tr key={title}>
              <th>{title}</th>
              <td>{typeof value === "number" ? amount(total - value) : value === null ? "–" : "…"}</td>
              <td class="bar">
                <span style={{ width: `${(100 * (total - (value ?? total))) / worst}%` }} />
              </td>
              <td>
                {show && (
                  <button type="button" aria-label={text.patrol.showNamed(title)} onClick={show}>
                    {text.patrol.show}
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
