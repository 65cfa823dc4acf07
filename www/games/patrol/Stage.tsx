import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useParts } from "../../app/parts.ts";
import { text } from "../../text/index.ts";
import { Canvases } from "../../ui/Canvases.tsx";
import { Zoom } from "../../ui/Transport.tsx";
import { showPatrol } from "./patrol-canvas.ts";
import { usePost } from "./post.ts";
import { Prompt } from "./Prompt.tsx";
import { percent } from "../../text/patrol.ts";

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
          {watch.isPaused.value ? text.patrol.goOn : text.patrol.pause}
        </button>
        <button
          type="button"
          disabled={isIdle}
          onClick={() => {
            watch.isPaused.value = true;
            watch.step();
          }}
        >
          {text.patrol.oneTurn}
        </button>
        <Zoom />
        <button type="button" disabled={isIdle} onClick={() => watch.restarts.value++}>
          {text.page.newGame}
        </button>
      </div>
    </>
  );
}

function Board() {
  const [parts, post] = [useParts(), usePost()];
  const cursor = useSignal<number | undefined>(undefined);
  const { desk, watch } = post;
  const patrollers = watch.view.value?.patrollers.map((node) => desk.name(node)) ?? [];
  const places = text.patrol.whereabouts(watch.isHidden.value ? undefined : patrollers);
  const target = desk.targets.value.findIndex(({ node }) => node === cursor.value);
  const capture = desk.answer.value?.capture?.[target];
  return (
    <div class="board">
      <Canvases show={(canvases, ended) => showPatrol(canvases, parts, post, cursor, ended)} />
      {!parts.lab.artist.drawing.value && <p class="pending">{text.patrol.drawingTheBoard}</p>}
      <p id="position" class="visually-hidden" aria-live={watch.isPaused.value ? "polite" : "off"}>
        {text.patrol.keysInBrief(places)}
      </p>
      <p id="cursor" class="visually-hidden" aria-live="polite">
        {cursor.value !== undefined && desk.name(cursor.value)}
        {target >= 0 && text.patrol.aTarget}
        {capture !== undefined && text.patrol.bestAttackCaught(percent(capture))}
      </p>
    </div>
  );
}

function Legend() {
  const { desk, watch } = usePost();
  const [answer, { memory = 1, patrollers = 1, access }] = [desk.answer.value, desk.game.value];
  const isConditional = !answer?.route && (memory > 1 || patrollers > 1);
  return (
    <ul class="legend patrol" aria-label={text.patrol.legend}>
      <li>
        <span class="zone target" />{" "}
        {desk.hasValues.value ? text.patrol.aTargetsValue : text.patrol.aPlainTarget}
      </li>
      <li>
        <span class="value">3</span> {answer?.route ? text.patrol.turnsToSpare : text.patrol.itsTime}
      </li>
      {answer?.capture && (
        <li>
          <span class="value capture">%</span> {text.patrol.bestAttackCaughtWord}
        </li>
      )}
      {!answer?.route && watch.arrows.value.length > 0 && (
        <li>
          <span class="zone move" />{" "}
          {isConditional ? text.patrol.nextMove(memory > 1) : text.patrol.widerIsLikelier}
        </li>
      )}
      {answer?.attack && (
        <li>
          <span class="zone weakest" /> {text.patrol.weakestMeaning}
        </li>
      )}
      {access?.[desk.door.value]?.view && (
        <li>
          <span class="zone whereabouts" /> {text.patrol.inViewFromDoorWord}
        </li>
      )}
    </ul>
  );
}
