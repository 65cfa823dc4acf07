// Takes the teacher to the real board, to edit a task's position or to watch a student's answer.
import type { Question, Scenario } from "../../core/types.ts";
import { readAddress } from "../../state/address-bar.ts";
import { openDrawers } from "../../state/drawers.ts";
import type { Session } from "../../state/session.ts";
import { teacher } from "../../text/teacher.ts";
import { draftOf } from "./draft.ts";
import { type BoardVisit, boardVisit } from "./overlay-state.ts";
import { asPosition, playTaskOn, positionOn, withBoard } from "./task-options.ts";

/** These questions have no answer until some moves have been made, or a route drawn. */
const NEED_MOVES: Question[] = ["safe", "dirty", "likeliest", "exposed"];

/** Throws if the scenario is refused. */
export function visitBoard(session: Session, scenario: Scenario, visit: Omit<BoardVisit, "from">): void {
  const from = readAddress().fragment;
  session.open(scenario, { isDraft: visit.accept !== undefined });
  session.setMode("play");
  openDrawers.value = [];
  boardVisit.value = { ...visit, from };
}

/** The teacher moves both sides where the game allows it, so that the computer does not change the position. */
function forSettingUp({ games }: Session, scenario: Scenario, ask: Question | undefined): Scenario {
  const definition = games[scenario.game.kind];
  const you =
    definition.isRealTime && ask !== "exposed"
      ? "watch"
      : "both" in definition.humanSideNames(scenario.game)
        ? "both"
        : "pursuer";
  return { ...scenario, brief: undefined, play: { moves: scenario.play?.moves, you } };
}

/** Opens `scenario` for the task with this key, or without one for a new task. Throws if it is refused. */
export function editBoard(session: Session, id: string, key: number | undefined, scenario: Scenario): void {
  const { games } = session;
  const number = (draftOf(id)?.keys.value.indexOf(key ?? 0) ?? 0) + 1;
  const ask = key === undefined ? undefined : draftOf(id)?.taskAt(key)?.ask;
  let opened = "";
  function accept(): void {
    const [draft, position] = [draftOf(id), positionOn(session)];
    if (!draft) return;
    const task = key === undefined ? undefined : draft.taskAt(key);
    if (key === undefined || !task) draft.openKey.value = draft.insert(playTaskOn(games, position));
    // An untouched task must stay as it is, or the results for it would count as altered.
    else if (JSON.stringify(position) !== opened)
      draft.setTask(key, withBoard(games, task, { scenario: position }));
  }
  const label = key === undefined ? teacher.visit.drawing : teacher.visit.editing(number);
  visitBoard(session, forSettingUp(session, scenario, ask), { label, accept });
  opened = JSON.stringify(asPosition(games, session.scenario.peek(), scenario.play?.moves ?? []));
  const isAboutPosition =
    Boolean(scenario.play?.moves?.length) || (ask !== undefined && NEED_MOVES.includes(ask));
  if (!isAboutPosition) session.setMode("edit");
}
