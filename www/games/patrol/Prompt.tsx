// The one line that says what to do next, and how the attacks have gone.
import type { VigilView } from "../../core/types.ts";
import { counted } from "../../text/numbers.ts";
import type { Statement } from "../panel.ts";
import { type GuardPost, usePost } from "./post.ts";
import { amount, percent } from "./words.ts";

function tally(
  { record: { attacks, successes, gained, expected, best } }: VigilView,
  isYou: boolean,
): string {
  const count = `${successes} of ${counted(attacks, "attack")} got away, gaining ${amount(gained / attacks)} each.`;
  return isYou
    ? `${count} Your choices were worth ${amount(expected / attacks)}; the best attack is worth ${amount(best)}.`
    : `${count} In the long run it is ${amount(best)}.`;
}

function bestAttack({ desk, watch }: GuardPost): string | undefined {
  const [answer, nodes] = [desk.answer.value, watch.view.value?.weakest_nodes ?? []];
  if (!answer?.attack) return answer?.capture ? "No attack pays: the intruder stays out." : undefined;
  const { target, when, ago } = answer.attack;
  const origin =
    answer.transitions && (desk.game.value.memory ?? 1) > 1 && Array.isArray(when)
      ? `, coming from ${desk.name(when.at(-2) ?? 0)}`
      : "";
  const seen = `the patrol is ${ago ? "last seen " : ""}on ${nodes.map((node) => desk.name(node)).join(" and ")}${origin}${answer.route ? `, after move ${String(when)} of its lap` : ""}`;
  const moment = when === null ? "at any time" : `${ago ? `${counted(ago, "turn")} after` : "when"} ${seen}`;
  return `The ${(answer.attacks?.length ?? 0) > 1 ? "first kind's " : ""}best attack is on ${desk.name(target)}, ${moment}.`;
}

function statement(post: GuardPost): Statement {
  const { lab, desk, watch } = post;
  const [view, seat] = [watch.view.value, lab.seat.value];
  if (seat === "pursuer") {
    const headline =
      desk.pen.value === "route"
        ? "Pick the nodes of your route in turn. It closes by itself."
        : "Pick a node, and set the chances of its moves.";
    return {
      headline,
      detail: [bestAttack(post), view?.record.attacks && tally(view, false)].filter(Boolean).join(" "),
    };
  }
  if (seat !== "evader")
    return {
      headline: "Pick a node to make it a target, then set its value and time.",
      detail: bestAttack(post),
    };
  if (!view)
    return {
      headline:
        watch.problem.value ??
        (lab.solver.verdict.value.state === "working"
          ? "Working out the patrol…"
          : "There is no patrol to attack."),
    };
  const { raid, outcome } = view;
  if (raid)
    return {
      headline: `You are breaking into ${desk.name(raid.target)}…`,
      detail: `From that moment, the chance of getting away was ${percent(raid.chance)}.`,
    };
  if (!outcome)
    return {
      headline: "Watch the patrol, and pick a target when it is far away.",
      detail: watch.isHidden.value ? "It is out of your view now." : undefined,
    };
  return {
    headline: `${outcome.is_caught ? "Caught!" : "You got away!"} Your chance of getting away was ${percent(outcome.chance)}. Try again.`,
    detail: tally(view, true),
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
          Take back
        </button>
      )}
    </div>
  );
}
