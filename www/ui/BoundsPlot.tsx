// The two bounds of an anytime solver, closing in over time.
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { figure } from "../text/numbers.ts";

const [WIDTH, HEIGHT, TOP, BOTTOM] = [320, 78, 16, 60];
/** A quicker solve has no story to tell. */
const SHOWN_AFTER_SECONDS = 0.5;

export function BoundsPlot() {
  const { lab } = useParts();
  // A patroller wants the value high, and every other pursuer wants it low.
  const wantsMore = lab.scenario.value.game.kind === "patrol";
  const points = lab.solver.bounds.value.flatMap(({ upper, ...rest }) =>
    upper === null ? [] : [{ upper, ...rest }],
  );
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 2 || last.seconds < SHOWN_AFTER_SECONDS) return null;
  // Its side of the page is full enough, once there is no more to watch.
  if (wantsMore && lab.solver.verdict.value.state !== "working") return null;

  // The first bounds can be far wider than the last, and would flatten them.
  const gap = Math.max(last.upper - last.lower, 0.02 * last.upper);
  const [low, high] = [
    Math.max(first.lower, last.lower - 2 * gap),
    Math.min(first.upper, last.upper + 2 * gap),
  ];
  const y = (value: number) =>
    BOTTOM - Math.min(Math.max((value - low) / (high - low || 1), 0), 1) * (BOTTOM - TOP);
  const x = (seconds: number) => ((seconds - first.seconds) / (last.seconds - first.seconds || 1)) * WIDTH;
  const steps = (bound: "lower" | "upper") =>
    `M0 ${y(first[bound])}${points.map((point) => `H${x(point.seconds)}V${y(point[bound])}`).join("")}`;
  return (
    <svg
      class="plot"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={text.page.boundsClosingOverTime}
    >
      <path class="upper" d={steps("upper")} />
      <path class="lower" d={steps("lower")} />
      <text x={WIDTH} y={11} text-anchor="end">
        {(wantsMore ? text.page.provenCeiling : text.page.bestStrategy)(figure(last.upper, Math.ceil))}
      </text>
      <text x={WIDTH} y={HEIGHT - 3} text-anchor="end">
        {(wantsMore ? text.page.bestStrategy : text.page.provenFloor)(figure(last.lower, Math.floor))}
      </text>
      <text x={0} y={HEIGHT - 3}>
        {text.page.overSeconds(last.seconds.toFixed(1))}
      </text>
    </svg>
  );
}
