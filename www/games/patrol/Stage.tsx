import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../../app/parts.ts";
import { Zoom } from "../../ui/Transport.tsx";
import { showPatrol } from "./patrol-canvas.ts";
import { usePost } from "./post.ts";
import { Prompt } from "./Prompt.tsx";
import { percent } from "./words.ts";

export function Stage() {
  const { watch } = usePost();
  useEffect(() => watch.follow(), [watch]);
  const isIdle = !watch.view.value;
  return (
    <>
      <Board />
      <Legend />
      <Prompt />
      <div class="transport">
        <button
          type="button"
          class="pause"
          disabled={isIdle}
          onClick={() => (watch.isPaused.value = !watch.isPaused.value)}
        >
          {watch.isPaused.value ? "Go on" : "Pause"}
        </button>
        <button
          type="button"
          disabled={isIdle}
          onClick={() => {
            watch.isPaused.value = true;
            watch.step();
          }}
        >
          One turn
        </button>
        <Zoom />
        <button type="button" disabled={isIdle} onClick={() => watch.restarts.value++}>
          Start again
        </button>
      </div>
    </>
  );
}

function Board() {
  const [parts, post] = [useParts(), usePost()];
  const [back, front] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const cursor = useSignal<number | undefined>(undefined);
  useEffect(() => {
    const ended = new AbortController();
    if (back.current && front.current)
      showPatrol([back.current, front.current], parts, post, cursor, ended.signal);
    return () => ended.abort();
  }, [parts, post, back, front, cursor]);

  const { desk, watch } = post;
  const places = watch.isHidden.value
    ? "out of view"
    : `on ${watch.view.value?.patrollers.map((node) => desk.name(node)).join(" and ") ?? "no node yet"}`;
  const target = desk.targets.value.findIndex(({ node }) => node === cursor.value);
  const capture = desk.answer.value?.capture?.[target];
  return (
    <div class="board">
      <canvas ref={back} aria-hidden="true" />
      <canvas ref={front} tabIndex={0} role="application" aria-label="Board" aria-describedby="position" />
      {!parts.lab.artist.drawing.value && <p class="pending">Drawing the board…</p>}
      <p id="position" class="visually-hidden" aria-live={watch.isPaused.value ? "polite" : "off"}>
        The patrol is {places}. Space pauses, S shows one turn, N goes to the next target, and Enter picks it.
      </p>
      <p id="cursor" class="visually-hidden" aria-live="polite">
        {cursor.value !== undefined && desk.name(cursor.value)}
        {target >= 0 && ", a target"}
        {capture !== undefined && `, best attack caught ${percent(capture)}`}
      </p>
    </div>
  );
}

function Legend() {
  const { desk } = usePost();
  const [answer, { memory = 1, patrollers = 1, access }] = [desk.answer.value, desk.game.value];
  const isConditional = !answer?.route && (memory > 1 || patrollers > 1);
  return (
    <ul class="legend patrol" aria-label="Legend">
      <li>
        <span class="zone target" /> a target's value
      </li>
      <li>
        <span class="value capture">%</span> best attack caught
      </li>
      {answer?.route ? (
        <li>
          <span class="value">3</span> turns to spare
        </li>
      ) : (
        <li>
          <span class="zone move" />{" "}
          {isConditional
            ? `bold: the next move, given where ${memory > 1 ? "it came from" : "all stand"}`
            : "wider is likelier"}
        </li>
      )}
      {answer?.attack && (
        <li>
          <span class="zone weakest" /> when to attack the outlined target
        </li>
      )}
      {access?.[desk.door.value]?.view && (
        <li>
          <span class="zone whereabouts" /> in view from the door
        </li>
      )}
    </ul>
  );
}
