// The information graph of a search, beside the board. Each state is a button that puts it on the board.
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Drawing, Frame, InformationGraph, Point, StateNode, StateStatus } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { steps as words } from "../../text/steps.ts";
import { sentenceOf } from "./shown-step.ts";
import { useStepPlayer } from "./step-player.ts";

/** In pixels. */
const [SIDE, COLUMN_PITCH, ROW_PITCH, MARGIN] = [52, 58, 80, 8];
/** On a larger board, a state gives its number of dirty nodes in place of a picture. */
const MAX_PICTURED_PLACES = 25;
const ARROW_ROLES = ["known", "first", "plan"];

const centreOf = ({ column, row }: StateNode): Point => [
  MARGIN + SIDE / 2 + column * COLUMN_PITCH,
  MARGIN + SIDE / 2 + row * ROW_PITCH,
];

/** An arrow between two rows is straight. Within a row it hangs below, lower if it points to the left. */
function arrowPath(from: StateNode, to: StateNode): string {
  const [[x1, y1], [x2, y2], rim] = [centreOf(from), centreOf(to), SIDE / 2];
  if (from.row < to.row) return `M${x1} ${y1 + rim}L${x2} ${y2 - rim - 2}`;
  if (from.row > to.row) return `M${x1 + 10} ${y1 - rim}L${x2 + 10} ${y2 + rim + 2}`;
  const [inset, sag] = x2 > x1 ? [15, 16] : [-3, 32];
  return `M${x1 + inset} ${y1 + rim}Q${(x1 + x2) / 2} ${y1 + rim + sag} ${x2 - inset} ${y2 + rim + 2}`;
}

/** The index of the state to which a key leads. */
function neighbour(nodes: StateNode[], index: number, key: string): number | undefined {
  const [here, down] = [nodes[index], { ArrowUp: -1, ArrowDown: 1 }[key]];
  if (!here || !down)
    return { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: nodes.length - 1 }[key];
  const offset = ({ column }: StateNode) => Math.abs(column - here.column);
  const [nearest] = nodes.filter(({ row }) => row === here.row + down).sort((a, b) => offset(a) - offset(b));
  return nearest ? nodes.indexOf(nearest) : index;
}

export function InformationGraphView({ graph }: { graph: InformationGraph }) {
  const [app, player, id] = [useApp(), useStepPlayer(), useId()];
  const [drawing, states] = [app.session.drawing.value, player.trace.value?.states ?? []];
  const scroller = useRef<HTMLDivElement>(null);
  const { nodes, rows, arrows } = graph;
  const chosen = nodes.findIndex(({ state }) => state === player.chosenState.value);
  const own = nodes.map(({ status }) => status === "current" || status === "plan").lastIndexOf(true);
  const shown = chosen >= 0 ? chosen : Math.max(own, 0);
  const buttonOf = (index: number) => scroller.current?.querySelectorAll("button")[index];

  // Only the graph scrolls, where `scrollIntoView` would move the page too. The row below shows what a step adds,
  // and the rows above show the plan.
  useLayoutEffect(() => {
    const [box, button] = [scroller.current, buttonOf(shown)];
    if (!box || !button || chosen >= 0) return;
    const [outer, inner] = [box.getBoundingClientRect(), button.getBoundingClientRect()];
    const below = nodes[shown]?.status === "plan" ? 0 : ROW_PITCH;
    const spare = Math.max(outer.height - SIDE - below - 2 * MARGIN, 0);
    box.scrollBy(inner.left - outer.left - outer.width / 2, inner.top - outer.top - MARGIN - spare);
  }, [graph]);

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const next = neighbour(nodes, index, event.key);
    if (next === undefined) return;
    event.preventDefault();
    buttonOf(next)?.focus();
    buttonOf(next)?.click();
  }

  const [width, height] = [
    graph.columns * COLUMN_PITCH - COLUMN_PITCH + SIDE + 2 * MARGIN,
    rows.length * ROW_PITCH,
  ];
  const statuses: StateStatus[] = ["expanded", nodes[own]?.status ?? "current", "queued"];
  return (
    <section class="information-graph" aria-label={words.graph} aria-describedby={id}>
      <header>
        <b>{words.graph}</b>
        <ul>
          {statuses.map((status) => (
            <li key={status}>
              <span class={`state ${status}`} />{" "}
              {status === "queued" ? words.queue(graph.queued) : words.statuses[status]}
            </li>
          ))}
        </ul>
      </header>
      <p id={id} class="visually-hidden">
        {words.graphKeys}
      </p>
      <div class="window">
        <div
          class="scroller"
          ref={scroller}
          style={{ "--side": `${SIDE}px`, "--row-pitch": `${ROW_PITCH}px` }}
        >
          <ol class="row-names">
            {rows.map(({ moves, states: all }, index) => {
              const count = nodes.filter(({ row }) => row === index).length;
              return (
                <li key={moves} class={moves > (rows[index - 1]?.moves ?? 0) + 1 ? "after-gap" : ""}>
                  <b>{words.row(moves)}</b>
                  {count < all && <span>{words.shownOf(count, all)}</span>}
                </li>
              );
            })}
          </ol>
          <div class="states" style={{ width: `${width}px`, height: `${height}px` }}>
            <svg width={width} height={height} aria-hidden="true">
              {ARROW_ROLES.map((role) => (
                <marker
                  key={role}
                  id={id + role}
                  class={role}
                  viewBox="0 0 8 8"
                  refX="6"
                  refY="4"
                  markerWidth={role === "plan" ? 11 : 7}
                  markerHeight="11"
                  markerUnits="userSpaceOnUse"
                  orient="auto"
                >
                  <path d="M0 0L8 4L0 8Z" />
                </marker>
              ))}
              {arrows.map(({ from, to, role }) => {
                const [tail, head] = [nodes[from], nodes[to]];
                return (
                  tail &&
                  head && (
                    <path
                      key={`${from} ${to}`}
                      class={role}
                      d={arrowPath(tail, head)}
                      marker-end={`url(#${id}${role})`}
                    />
                  )
                );
              })}
            </svg>
            {nodes.map((node, index) => {
              const [state, [x, y]] = [states[node.state], centreOf(node)];
              return (
                state &&
                drawing && (
                  <button
                    key={node.state}
                    type="button"
                    class={`state ${node.status} ${index === chosen ? "chosen" : ""}`}
                    style={{ left: `${x - SIDE / 2}px`, top: `${y - SIDE / 2}px` }}
                    aria-label={words.state(sentenceOf(app, state), words.statuses[node.status])}
                    aria-current={index === shown}
                    tabIndex={index === shown ? 0 : -1}
                    onClick={() => (player.chosenState.value = node.state)}
                    onKeyDown={(event) => onKeyDown(event, index)}
                  >
                    <StatePicture drawing={drawing} state={state} />
                  </button>
                )
              );
            })}
          </div>
        </div>
      </div>
    </section>
  );
}

/** The searchers' places, above a small picture of the board. */
function StatePicture({ drawing, state }: { drawing: Drawing; state: Frame }) {
  const {
    places,
    curves,
    bounds: [[left, top], [right, bottom]],
  } = drawing;
  const { pursuers, highlights } = state;
  const [width, height] = [right - left, bottom - top];
  const radius = Math.max(0.4, width / 26, height / 18);
  return (
    <>
      <b>{pursuers.map((place) => places[place]?.label).join(" ")}</b>
      {places.length > MAX_PICTURED_PLACES ? (
        <span>{words.fogCount(highlights.filter((highlight) => highlight === "fog").length)}</span>
      ) : (
        <svg
          viewBox={[left - radius, top - radius, width + 2 * radius, height + 2 * radius].join(" ")}
          aria-hidden="true"
        >
          <path d={curves.map(({ from, to }) => `M${from.join(" ")}L${to.join(" ")}`).join("")} />
          {places.map(({ at: [x, y] }, place) =>
            pursuers.includes(place) ? (
              <circle key={place} cx={x} cy={y} r={radius * 1.15} />
            ) : (
              highlights[place] === "fog" && (
                <rect key={place} x={x - radius} y={y - radius} width={2 * radius} height={2 * radius} />
              )
            ),
          )}
        </svg>
      )}
    </>
  );
}
