// The one line that says what to do next, and how the attacks have gone.
import type { Statement } from "../panel.ts";
import { text } from "../../text/index.ts";
import { type GuardPost, usePost } from "./post.ts";
import { percent } from "../../text/patrol.ts";

function bestAttack({ desk, watch }: GuardPost): string | undefined {
  const [answer, nodes] = [desk.answer.value, watch.view.value?.weakest_nodes ?? []];
  if (!answer?.attack) return answer?.capture ? text.patrol.noAttackPays : undefined;
  const { target, when } = answer.attack;
  const remembers = answer.transitions && (desk.game.value.memory ?? 1) > 1;
  const origin = remembers && Array.isArray(when) ? desk.name(when.at(-2) ?? 0) : undefined;
  return text.patrol.bestAttack(
    answer,
    desk.name(target),
    nodes.map((node) => desk.name(node)),
    origin,
  );
}

function statement(post: GuardPost): Statement {
  const { lab, desk, watch } = post;
  const [view, seat] = [watch.view.value, lab.seat.value];
  if (seat === "pursuer") {
    const headline = desk.pen.value === "route" ? text.patrol.howToDrawRoute : text.patrol.howToSetChances;
    return {
      headline,
      detail: [
        bestAttack(post),
        view?.record.attacks && text.patrol.tally(view, false, lab.allows("verdict")),
      ]
        .filter(Boolean)
        .join(" "),
    };
  }
  if (seat !== "evader")
    return {
      headline: text.patrol.howToMarkTargets,
      detail: bestAttack(post),
    };
  if (!view)
    return {
      headline:
        watch.problem.value ??
        (lab.solver.verdict.value.state === "working" ? text.patrol.workingOutPatrol : text.patrol.noPatrol),
    };
  const { raid, outcome } = view;
  if (raid)
    return {
      headline: text.patrol.breakingIn(desk.name(raid.target)),
      detail: text.patrol.raidChance(percent(raid.chance)),
    };
  if (!outcome)
    return {
      headline: text.patrol.howToStrike,
      detail: watch.isHidden.value ? text.patrol.outOfYourView : undefined,
    };
  return {
    headline: text.patrol.outcome(outcome.is_caught, outcome.chance),
    detail: text.patrol.tally(view, true, lab.allows("verdict")),
  };
}

export function Prompt() {
  const post = usePost();
  const { lab, desk, watch } = post;
  const { headline, detail } = statement(post);
  const seat = lab.seat.value;
  return (
    <div
      class="prompt patrol"
      data-phase={seat === "evader" && (!watch.view.value || watch.view.value.raid) ? "computer" : "person"}
      data-side={seat}
    >
      <div class="words" aria-live={seat === "evader" ? "polite" : "off"} aria-atomic="true">
        <p class="headline">{headline}</p>
        <p class="detail">{detail}</p>
      </div>
      {seat === "pursuer" && desk.pen.value === "route" && desk.stops.value.length > 0 && (
        <button type="button" onClick={() => desk.drawRoute(desk.stops.value.slice(0, -1))}>
          {text.patrol.takeBack}
        </button>
      )}
    </div>
  );
}
