// Prints an assignment as worksheets and a key. While it is open, the browser's own Print prints them too.
import { type Signal, useSignal } from "@preact/signals";
import { Printer } from "lucide";
import { createPortal } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Assignment } from "../../core/types.ts";
import { paper } from "../../text/paper.ts";
import { Field, NumberStepper, ToolButton } from "../../widgets/controls.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { assignmentLink } from "../assignments/assignment-api.ts";
import { taskTitle } from "../assignments/wording.ts";
import { KeyPages } from "./KeyPages.tsx";
import { PrintJob } from "./print-job.ts";
import { type PrintedCode, printedCode } from "./printed-code.ts";
import { lessonLink, mentionsScreen, needsScreen } from "./screen-words.ts";
import { letterOf } from "./sheet.ts";
import { Worksheet } from "./Worksheet.tsx";

const words = paper.dialog;
const MAX_SHEETS = 8;

function Check({ label, checked }: { label: string; checked: Signal<boolean> }) {
  return (
    <label class="check">
      <input type="checkbox" checked={checked.value} onChange={() => (checked.value = !checked.value)} />
      {label}
    </label>
  );
}

function useCode(assignment: Assignment): PrintedCode | undefined {
  const code = useSignal<PrintedCode | undefined>(undefined);
  useEffect(() => {
    const codeOf = (fragment: string) => printedCode(new URL(fragment, location.href).href);
    assignmentLink(assignment).then(
      (fragment) => {
        const [own, lesson] = [codeOf(fragment), lessonLink(assignment)];
        // Results of a copy belong to the copy, so it keeps its own link if that can be printed.
        code.value =
          lesson && (lesson.endsWith(`=${assignment.id}`) || "whyNot" in own) ? codeOf(lesson) : own;
      },
      (thrown: unknown) => (code.value = { whyNot: paper.noLink(messageOf(thrown)) }),
    );
  }, [assignment]);
  return code.value;
}

export function PrintDialog(props: { assignment: Assignment; onClose: () => void }) {
  // The assignment cannot change behind a modal dialog, although its object may.
  const assignment = useMemo(() => props.assignment, []);
  const { title, instructions, notes, tasks } = assignment;
  const [job, code] = [useMemo(() => new PrintJob(assignment), []), useCode(assignment)];
  const [count, hasKey, hasCode] = [useSignal(1), useSignal(true), useSignal(true)];
  const chosen = useSignal(tasks.flatMap((task, index) => (needsScreen(task) ? [] : [index])));
  useEffect(() => () => job.close(), [job]);
  useEffect(() => void job.request(chosen.value, count.value), [chosen.value, count.value]);

  const numbers = Array.from({ length: count.value }, (_, sheet) => sheet);
  const rows = chosen.value.map((index) => {
    const outcomes = numbers.map((sheet) => job.outcome(index, sheet));
    const isTooLarge = outcomes.some((outcome) => outcome?.task?.picture?.layout.isLegible === false);
    const problem =
      outcomes.find((outcome) => outcome?.problem)?.problem ?? (isTooLarge ? paper.boardTooLarge : undefined);
    return { index, outcomes, problem };
  });
  const done = rows.filter(({ outcomes }) => outcomes.every(Boolean));
  const printable = done.filter(({ problem }) => problem === undefined);
  const sheets = numbers.map((sheet) => printable.flatMap(({ outcomes }) => outcomes[sheet]?.task ?? []));
  const isWorking = done.length < rows.length || !code;
  const isReady = !isWorking && printable.length > 0;
  const pages = () => (
    <>
      {sheets.map((tasks, sheet) => (
        <Worksheet
          key={sheet}
          {...{ title, instructions, tasks }}
          letter={count.value > 1 ? letterOf(sheet) : undefined}
          code={hasCode.value && code && "address" in code ? code : undefined}
        />
      ))}
      {hasKey.value && <KeyPages {...{ title, notes, sheets }} />}
    </>
  );
  const toggle = (index: number) =>
    (chosen.value = [...tasks.keys()].filter((other) => chosen.value.includes(other) !== (other === index)));

  return (
    <Dialog title={words.title} look="wide" onClose={props.onClose}>
      <div class="print-setup">
        <div class="print-options">
          <Field label={words.variants}>
            <NumberStepper
              label={words.variants}
              value={count.value}
              min={1}
              max={MAX_SHEETS}
              onChange={(wanted) => (count.value = Math.min(Math.max(Math.round(wanted), 1), MAX_SHEETS))}
            />
          </Field>
          {count.value > 1 && <p class="muted">{words.variantsMeaning}</p>}
          <Check label={words.key} checked={hasKey} />
          {code && "whyNot" in code ? (
            <p class="muted">{code.whyNot}</p>
          ) : (
            <Check label={words.code} checked={hasCode} />
          )}
          <details>
            <summary>{words.tasks(chosen.value.length, tasks.length)}</summary>
            {tasks.map((task, index) => (
              <label key={index} class="check">
                <input
                  type="checkbox"
                  checked={chosen.value.includes(index)}
                  onChange={() => toggle(index)}
                />
                <span>
                  {words.task(index + 1, taskTitle(task))}{" "}
                  <span class="muted">
                    {needsScreen(task) ? words.needsScreen : mentionsScreen(task) && words.mentionsScreen}
                  </span>
                </span>
              </label>
            ))}
          </details>
          <ErrorMessage
            message={rows
              .flatMap(({ index, problem }) => (problem ? [words.failed(index + 1, problem)] : []))
              .join(" ")}
          />
          <p class="muted" aria-live="polite">
            {isWorking ? words.working(done.length, rows.length) : isReady ? words.ready : words.nothing}
          </p>
          <ToolButton
            icon={Printer}
            class="primary"
            label={words.print}
            disabled={!isReady}
            onClick={() => print()}
          />
        </div>
        <div class="print-preview" role="region" aria-label={words.preview} tabIndex={0}>
          {isReady && pages()}
        </div>
      </div>
      {isReady && createPortal(<div class="printout">{pages()}</div>, document.body)}
    </Dialog>
  );
}
