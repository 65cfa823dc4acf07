import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useGame, useParts } from "../../app/parts.ts";
import { messageOf } from "../../core/refusal.ts";
import type { Answer, CostOfVisibility, Ratio } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { Message } from "../../ui/controls.tsx";
import { Histogram } from "../../ui/Histogram.tsx";
import { figure } from "../../text/numbers.ts";
import { hasChance } from "./kinds.ts";

/** For each of the four games. */
const SECONDS = 3;

export function Studies() {
  const game = useGame("cops");
  const isOpen = useSignal(false);
  return (
    <>
      {hasChance(game) && <Histogram />}
      <details class="study" onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
        <summary>{text.cops.costOfVisibility}</summary>
        {isOpen.value && <Comparison />}
      </details>
    </>
  );
}

function range({ status, lower = null, upper = null }: Answer | Ratio): string {
  if (lower === null) return "∞";
  if (upper === null) return `≥ ${figure(lower, Math.floor)}`;
  return status === "solved"
    ? figure(upper)
    : text.cops.range(figure(lower, Math.floor), figure(upper, Math.ceil));
}

function Comparison() {
  const { lab } = useParts();
  const outcome = useSignal<CostOfVisibility | string | undefined>(undefined);
  const { board, graph, map } = lab.scenario.value;
  const { kind, cops, on, moving, robber_speed } = useGame("cops");
  useEffect(() => {
    outcome.value = undefined;
    lab.artist
      .compare({
        board,
        graph,
        map,
        game: { kind, cops, on, moving, robber_speed },
        budget: { seconds: SECONDS },
      })
      .then(
        (cost) => (outcome.value = cost),
        (thrown: unknown) => (outcome.value = messageOf(thrown)),
      );
    return () => lab.artist.stop("compare");
  }, [lab.keys.value.shape, cops, on, moving, robber_speed]);

  const cost = outcome.value;
  if (cost === undefined) return <p class="quiet">{text.cops.comparing(SECONDS)}</p>;
  if (typeof cost === "string")
    return (
      <p>
        <Message text={cost} />
      </p>
    );
  const rows = { [text.cops.clever]: cost.adversarial, [text.cops.drunk]: cost.drunk };
  return (
    <table>
      <caption>{text.cops.comparisonCaption(text.cops.team(cost.cops))}</caption>
      <thead>
        <tr>
          {[text.cops.robber, text.cops.seen, text.cops.unseen, text.cops.ratio].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.entries(rows).map(([name, { visible, invisible, ratio }]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{range(visible)}</td>
            <td>{range(invisible)}</td>
            <td>{ratio ? range(ratio) : text.cops.none}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
