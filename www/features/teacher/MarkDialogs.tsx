// What a click in the table shows: one answer, or one student's whole result.
import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { AnswerKey, Assignment, MarkRow, MarkTable, Scenario, TaskMark } from "../../core/types.ts";
import { formatNumber } from "../../text/format.ts";
import { teacher } from "../../text/teacher.ts";
import { IconButton, Message } from "../../widgets/controls.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { answerKey, prepareTask, replayOf } from "../assignments/assignment-api.ts";
import { taskText } from "../assignments/wording.ts";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { NodePicker } from "./NodePicker.tsx";

const words = teacher.marking;

function Sign({ mark: { status } }: { mark: TaskMark }) {
  return (
    <span class="sign" data-status={status} aria-hidden="true">
      {words.statuses[status][0]}
    </span>
  );
}

function Fact({ name, children }: { name: string; children: ComponentChildren }) {
  return children ? (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  ) : null;
}

interface AnswerProps {
  assignment: Assignment;
  table: MarkTable;
  row: MarkRow;
  task: number;
  /** Throws if the board is refused. */
  onReplay: (scenario: Scenario) => void;
  /** To the student above or below, if there is one. */
  onPrevious?: () => void;
  onNext?: () => void;
  onClose: () => void;
}

export function AnswerDialog({
  assignment,
  table,
  row,
  task,
  onReplay,
  onPrevious,
  onNext,
  onClose,
}: AnswerProps) {
  const cell = row.cells[task];
  const found = useSignal<{ question?: string; key?: AnswerKey; replay?: Scenario; problem?: string }>({});
  const add = (facts: typeof found.value) => (found.value = { ...found.value, ...facts });
  useEffect(() => {
    const left = new AbortController();
    const show = (facts: typeof found.value) => left.signal.aborted || add(facts);
    const fail = (thrown: unknown) => show({ problem: messageOf(thrown) });
    found.value = {};
    prepareTask(assignment, task, row.name).then((prepared) => show({ question: taskText(prepared) }), fail);
    // An altered answer often cannot be replayed, and its mark already says why.
    if (cell?.response && cell.mark.status !== "blank")
      replayOf(assignment, task, row.name, cell.response).then(
        (replay) => show({ replay }),
        cell.mark.status === "altered" ? () => undefined : fail,
      );
    answerKey(assignment, task, row.name).then((key) => show({ key }), fail);
    return () => left.abort();
  }, [row, task]);
  if (!cell) return null;

  const [{ mark, response }, { question, key, replay, problem }] = [cell, found.value];
  function play(scenario: Scenario): void {
    try {
      onReplay(scenario);
    } catch (thrown) {
      add({ problem: messageOf(thrown) });
    }
  }
  return (
    <Dialog title={words.cellTitle(row.name, task + 1)} onClose={onClose}>
      <div class="answer-details" aria-live="polite">
        <p>
          <b>{table.tasks[task]?.title}</b>
          <span class="excerpt muted">{question}</span>
        </p>
        <p class="verdict-line">
          <Sign mark={mark} />
          <b>{words.statuses[mark.status][1]}</b>
        </p>
        <dl>
          <Fact name={words.given}>{mark.given}</Fact>
          <Fact name={words.rightAnswer}>{key?.text}</Fact>
          <Fact name={words.mistake}>
            {mark.mistake && mark.mistake !== mark.given && <Message text={mark.mistake} />}
          </Fact>
          <Fact name={words.hints}>{response?.hints}</Fact>
          <Fact name={words.tries}>{response?.tries}</Fact>
        </dl>
        {replay && response?.nodes?.length ? (
          <>
            <NodePicker scenario={replay} picked={response.nodes} ringed={key?.response.nodes ?? undefined} />
            <small class="muted" aria-hidden="true">
              {teacher.form.theirNodes}
            </small>
          </>
        ) : (
          replay && (
            <span class="picture">
              <Thumbnail scenario={{ ...replay, play: { ...replay.play, undone: 0 } }} />
            </span>
          )
        )}
      </div>
      <ErrorMessage message={problem} />
      <div class="buttons answer-buttons">
        <IconButton
          icon="back"
          label={words.previous}
          disabled={!onPrevious}
          onClick={() => onPrevious?.()}
        />
        <IconButton icon="forward" label={words.next} disabled={!onNext} onClick={() => onNext?.()} />
        {replay && (
          <button type="button" class="primary" onClick={() => play(replay)}>
            {words.replay}
          </button>
        )}
      </div>
    </Dialog>
  );
}

interface StudentProps {
  table: MarkTable;
  row: MarkRow;
  onRemove: () => void;
  onClose: () => void;
}

export function StudentDialog({ table, row, onRemove, onClose }: StudentProps) {
  return (
    <Dialog title={row.name} onClose={onClose}>
      <p>
        <b>{words.points(formatNumber(row.points), table.most_points)}.</b>{" "}
        <span class="muted">{words.handedIn(row.time)}</span>
      </p>
      {row.flags.map(({ text }, index) => (
        <div key={index} class="notice flagged">
          <p>
            <Message text={text} />
          </p>
        </div>
      ))}
      <ol class="student-answers">
        {row.cells.map(({ mark }, task) => (
          <li key={task}>
            <Sign mark={mark} />
            <span>
              <b>
                {task + 1}. {table.tasks[task]?.title}
              </b>
              <span class="muted">
                {[words.statuses[mark.status][1], mark.given].filter(Boolean).join(": ")}
              </span>
            </span>
          </li>
        ))}
      </ol>
      <div class="buttons">
        <button type="button" onClick={onRemove}>
          {words.removeRow}
        </button>
      </div>
    </Dialog>
  );
}
