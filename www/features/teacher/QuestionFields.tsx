// The part of a task's form that says what students must do, and what is right.
import { useSignal } from "@preact/signals";
import { X } from "lucide";
import { useEffect, useId } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Question, Task } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { teacher } from "../../text/teacher.ts";
import { Field } from "../../widgets/controls.tsx";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { CaptionedNumber, Checkbox, NumberField, RowAction, Select, TextField } from "./fields.tsx";
import { NodePicker } from "./NodePicker.tsx";
import { numberAskedBy } from "./task-checks.ts";
import {
  boardOf,
  FIRST_OPTIONS,
  gameOf,
  goalsFor,
  isNodeSet,
  questionsFor,
  withQuestion,
} from "./task-options.ts";
import type { FormProps } from "./TaskForm.tsx";

const words = teacher.form;
const MAX_OPTIONS = 8;

function questionName(task: Task, question: Question): string {
  const special: Partial<Record<Question, string>> = words.questionsByGame[gameOf(task)?.kind ?? "cops"];
  const name = special[question] ?? words.questions[question];
  return isNodeSet(question) && task.kind !== "pick" ? words.countOf(name) : name;
}

export function QuestionFields(props: FormProps) {
  const { games } = useApp().session;
  const { task, change } = props;
  if (task.kind === "read") return null;
  if (task.kind === "build") return <PropertyFields {...props} />;
  if (task.kind === "play") {
    const goals = goalsFor(games, task);
    return goals.length === 0 ? null : (
      <Field label={words.goal}>
        <Select
          label={words.goal}
          options={Object.fromEntries(goals.map((goal) => [goal, words.goals[goal]]))}
          value={task.goal}
          onChange={(goal) => change({ goal })}
        />
      </Field>
    );
  }
  // A lesson or a file may ask something that the builder would not offer.
  const questions = [...new Set([...questionsFor(task), ...(task.ask ? [task.ask] : [])])];
  return questions.length === 0 ? null : (
    <Field label={words.question}>
      <Select<Question>
        label={words.question}
        options={{
          ...Object.fromEntries(questions.map((ask) => [ask, questionName(task, ask)])),
          "": words.own,
        }}
        value={task.ask}
        onChange={(ask) => change(withQuestion(task, ask))}
      />
    </Field>
  );
}

export function AnswerFields(props: FormProps) {
  const { task, check, change } = props;
  const board = boardOf(task) ?? check.prepared?.scenario;
  return (
    <>
      {task.kind === "number" && !task.ask && (
        <Field label={words.answer}>
          <NumberField
            isReal
            label={words.answer}
            value={typeof task.answer === "number" ? task.answer : undefined}
            onChange={(answer) => change({ answer })}
          />
        </Field>
      )}
      {task.kind === "choice" && task.ask !== "pursuers_win" && <OptionFields {...props} />}
      {task.kind === "pick" && !task.ask && board && (
        <Field label={words.answer}>
          <p class="muted">{words.tapNodes}</p>
          <NodePicker
            scenario={board}
            picked={Array.isArray(task.answer) ? task.answer : []}
            onChange={(nodes) => change({ answer: nodes.length > 0 ? nodes : undefined })}
          />
        </Field>
      )}
      {task.kind === "pick" && (
        <Field label="">
          <Checkbox label={words.any} value={task.any} onChange={(any) => change({ any })} />
        </Field>
      )}
    </>
  );
}

function PropertyFields({ task: { property = {} }, change }: FormProps) {
  return (
    <Field label={words.property}>
      {(Object.keys(words.properties) as (keyof typeof words.properties)[]).map((name) => (
        <CaptionedNumber
          key={name}
          label={words.properties[name]}
          value={property[name]}
          placeholder={words.anyNumber}
          onChange={(value) => change({ property: { ...property, [name]: value } })}
        />
      ))}
    </Field>
  );
}

/** Four neighbouring numbers and "never", with the answer at a random place among the numbers. */
function optionsAround(answer: number | "never"): string[] {
  const rounded = answer === "never" ? 1 : Math.round(answer * 100) / 100;
  const below = Math.floor(Math.random() * Math.min(4, Math.max(Math.floor(rounded), 1)));
  const numbers = [0, 1, 2, 3].map((step) => String(Number((rounded - below + step).toFixed(2))));
  return [...numbers, "never"];
}

function OptionFields({ draft, taskKey, task, check, change }: FormProps) {
  const [group, problem] = [useId(), useSignal<string | undefined>(undefined)];
  const { options = [], answer, ask } = task;
  function remove(index: number): void {
    const kept = typeof answer !== "number" || answer === index ? undefined : answer - Number(answer > index);
    change({ options: options.filter((_, other) => other !== index), answer: kept });
  }
  async function suggest(): Promise<void> {
    problem.value = undefined;
    const right = await numberAskedBy(draft.assignment.value, task);
    const isUnchanged = draft.taskAt(taskKey)?.options === task.options && draft.taskAt(taskKey)?.ask === ask;
    if (right !== undefined && isUnchanged)
      change({ options: optionsAround(right).slice(0, ask === "value" ? 5 : 4) });
  }
  // If that fails too, the task already shows the reason.
  useEffect(() => {
    if (options === FIRST_OPTIONS && check.problem !== undefined) suggest().catch(() => undefined);
  }, [check.problem]);
  return (
    <Field label={words.options}>
      <p class="muted">{ask ? words.numericOptions : words.ownOptions}</p>
      {options.map((option, index) => (
        <div key={index} class={`option ${ask ? "short" : ""}`}>
          {!ask && (
            <label class="check">
              <input
                type="radio"
                name={group}
                aria-label={words.isRight(index + 1)}
                checked={answer === index}
                onChange={() => change({ answer: index })}
              />
            </label>
          )}
          <TextField
            label={words.option(index + 1)}
            value={option}
            placeholder={ask ? undefined : words.option(index + 1)}
            onChange={(typed = "") => change({ options: Object.assign([...options], { [index]: typed }) })}
          />
          <RowAction
            icon={X}
            label={teacher.remove}
            of={words.option(index + 1)}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      <div class="buttons">
        <button
          type="button"
          disabled={options.length >= MAX_OPTIONS}
          onClick={() => change({ options: [...options, ""] })}
        >
          {words.addOption}
        </button>
        {ask && (
          <button
            type="button"
            onClick={() => void suggest().catch((thrown: unknown) => (problem.value = messageOf(thrown)))}
          >
            {words.suggest}
          </button>
        )}
      </div>
      <ErrorMessage message={problem.value} />
    </Field>
  );
}
