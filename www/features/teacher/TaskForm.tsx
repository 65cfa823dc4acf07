import { useRef } from "preact/hooks";
import type { Task } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { teacher } from "../../text/teacher.ts";
import { Field, SegmentedControl } from "../../widgets/controls.tsx";
import { taskText, taskTitle } from "../assignments/wording.ts";
import { BoardFields } from "./BoardFields.tsx";
import type { Draft } from "./draft.ts";
import { Checkbox, LongTextField, NumberField, Select, TextField } from "./fields.tsx";
import { AnswerFields, QuestionFields } from "./QuestionFields.tsx";
import type { TaskCheck } from "./task-checks.ts";
import { hasBoard, withKind } from "./task-options.ts";

const words = teacher.form;

export interface FormProps {
  draft: Draft;
  taskKey: number;
  task: Task;
  check: TaskCheck;
  change: (changes: Partial<Task>) => void;
}

/** What students are told if the teacher writes nothing. */
export const defaultText = ({ prepared }: TaskCheck) =>
  prepared && taskText({ ...prepared, task: { ...prepared.task, text: undefined } });

export function TaskForm({ draft, taskKey, task, check }: Omit<FormProps, "change">) {
  const { games } = useApp().session;
  const change = (changes: Partial<Task>) =>
    draft.setTask(taskKey, { ...(draft.taskAt(taskKey) ?? task), ...changes });
  // A kind may change the rules and drops the answer. So a teacher who only looks through the kinds always starts
  // from the task as it was before, and gets that back.
  const browsing = useRef<{ from: Task; shown: Task }>(undefined);
  function changeKind(kind: Task["kind"]): void {
    const from = browsing.current?.shown === task ? browsing.current.from : task;
    browsing.current = { from, shown: kind === from.kind ? from : withKind(games, from, kind) };
    draft.setTask(taskKey, browsing.current.shown);
  }
  const props = { draft, taskKey, task, check, change };
  const isOwn = !task.ask && task.kind !== "play" && task.kind !== "build";
  const example = task.kind === "read" ? words.readText : isOwn ? words.ownText : defaultText(check);
  return (
    <div class="task-form">
      <div class="kinds">
        <Field label={words.kind}>
          <SegmentedControl
            label={words.kind}
            options={words.kinds}
            value={task.kind}
            onChange={changeKind}
          />
        </Field>
      </div>
      <QuestionFields {...props} />
      <Field label={words.text}>
        <LongTextField
          label={words.text}
          value={task.text}
          placeholder={example}
          onChange={(text) => change({ text })}
        />
      </Field>
      <AnswerFields {...props} />
      <BoardFields {...props} />
      <Field label={words.title}>
        <TextField
          label={words.title}
          value={task.title}
          placeholder={taskTitle({ ...task, title: undefined })}
          onChange={(title) => change({ title })}
        />
      </Field>
      {task.kind === "play" && (
        <Field label="">
          <Checkbox label={words.hints} value={task.hints} onChange={(hints) => change({ hints })} />
        </Field>
      )}
      <details>
        <summary>{words.more}</summary>
        <MoreFields {...props} />
      </details>
    </div>
  );
}

function MoreFields({ task, change }: FormProps) {
  return (
    <>
      <Field label={words.explanation}>
        <LongTextField
          label={words.explanation}
          value={task.explanation}
          placeholder={words.explanationMeaning}
          onChange={(explanation) => change({ explanation })}
        />
      </Field>
      <Field label={words.note}>
        <LongTextField
          label={words.note}
          value={task.note}
          placeholder={words.noteMeaning}
          onChange={(note) => change({ note })}
        />
      </Field>
      <Field label={words.stage}>
        <Select
          label={words.stage}
          options={words.stages}
          value={task.stage}
          onChange={(stage) => change({ stage })}
        />
      </Field>
      {task.kind === "number" && (
        <Field label={words.tolerance}>
          <NumberField
            isReal
            label={words.tolerance}
            value={task.tolerance}
            onChange={(tolerance) => change({ tolerance })}
          />
        </Field>
      )}
      {hasBoard(task) && task.kind !== "build" && (
        <Field label={words.show}>
          <Select
            label={words.show}
            options={words.shows}
            value={task.show}
            onChange={(show) => change({ show })}
          />
        </Field>
      )}
      {hasBoard(task) && task.kind === "read" && (
        <Field label="">
          <Checkbox label={words.sandbox} value={task.sandbox} onChange={(sandbox) => change({ sandbox })} />
        </Field>
      )}
    </>
  );
}
