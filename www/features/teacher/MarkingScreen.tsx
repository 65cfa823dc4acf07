import { useSignal } from "@preact/signals";
import { Pencil, Sheet, Trash2 } from "lucide";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Assignment, MarkRow, MarkTable, Scenario } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { formatNumber } from "../../text/format.ts";
import { teacher } from "../../text/teacher.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { FileButton } from "../../widgets/FileButton.tsx";
import { resultsOf, unsavedResults } from "../../state/class-records.ts";
import { Page } from "../common/Page.tsx";
import { download } from "../files/download.ts";
import { BackToList } from "./BackToList.tsx";
import { visitBoard } from "./board-visits.ts";
import { kindOf } from "./documents.ts";
import { AnswerDialog, StudentDialog } from "./MarkDialogs.tsx";
import { Legend, MarkGrid } from "./MarkGrid.tsx";
import { type Marking, markingOf, sortedRows } from "./marking.ts";
import { Flags, Problems, TaskSummaries } from "./MarkSummary.tsx";
import { useReceiver } from "./receive.ts";
import { fileName } from "./sharing.ts";
import { openBuilder } from "./teacher-links.ts";
import { offerUndo, UndoBar } from "./UndoBar.tsx";

const words = teacher.marking;

export function MarkingScreen({ assignment }: { assignment: Assignment }) {
  const [{ id }, title] = [assignment, teacher.named(assignment.title)];
  const [marking, { submissions, problems }] = [markingOf(id), resultsOf(id)];
  const mark = () => void marking.mark(assignment, resultsOf(id).submissions);
  const marked = useMemo(() => JSON.stringify([assignment, submissions]), [assignment, submissions]);
  useEffect(() => {
    mark();
    return () => marking.pause();
  }, [marked]);
  useReceiver(async (source) => {
    if ((await kindOf(source)) === "assignment") return false;
    void marking.read(source);
    return true;
  });

  function deleteAll(): void {
    marking.clearProblems();
    offerUndo(
      words.deletedAll(submissions.length),
      marking.remove(() => true),
    );
  }
  const { table, csv } = marking.outcome.value ?? {};
  const isOutdated = marking.isStopped.value || marking.problem.value !== undefined;
  return (
    <Page label={words.title(title)}>
      <div class="teacher marking">
        <div class="teacher-bar">
          <BackToList />
          <span />
          <ToolButton icon={Pencil} label={teacher.edit} onClick={() => openBuilder(id)} />
          <CsvButton
            marking={marking}
            save={
              csv === undefined || isOutdated
                ? undefined
                : () => download(fileName(assignment, "marks.csv"), csv)
            }
          />
        </div>
        <h2>{words.title(title)}</h2>
        <Inbox marking={marking} isCompact={submissions.length > 0} onResume={mark} />
        <ErrorMessage message={unsavedResults.value[id] && words.unsaved} />
        <ErrorMessage message={marking.problem.value} />
        {table && table.rows.length > 0 && <Marks assignment={assignment} marking={marking} table={table} />}
        <Problems
          problems={[...problems, ...(table?.problems ?? [])]}
          onClear={problems.length > 0 ? () => marking.clearProblems() : undefined}
        />
        {submissions.length > 0 && <ToolButton icon={Trash2} label={words.deleteAll} onClick={deleteAll} />}
        <UndoBar />
      </div>
    </Page>
  );
}

/** It waits for the marking, so that the file never lacks a result that has been added. */
function CsvButton({ marking, save }: { marking: Marking; save?: () => void }) {
  const isReady = save !== undefined && !marking.progress.value;
  return (
    <ToolButton
      icon={Sheet}
      class={isReady ? "primary" : ""}
      label={words.csv}
      disabled={!isReady}
      onClick={save}
    />
  );
}

function Inbox({
  marking,
  isCompact,
  onResume,
}: {
  marking: Marking;
  isCompact: boolean;
  onResume: () => void;
}) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [hasText, progress] = [useSignal(false), marking.progress.value];
  function readField(): void {
    if (!field.current) return;
    void marking.read(field.current.value);
    [field.current.value, hasText.value] = ["", false];
  }
  return (
    <section class={`teacher-card inbox ${isCompact ? "compact" : ""}`} aria-label={words.add}>
      <textarea
        ref={field}
        rows={isCompact ? 1 : 4}
        aria-label={words.pasted}
        placeholder={isCompact ? words.pasteMore : words.pasteHere}
        spellcheck={false}
        autocapitalize="off"
        onInput={({ currentTarget }) => (hasText.value = currentTarget.value.trim() !== "")}
        onPaste={(event) => {
          // A long chat is read at once, since laying it out in the field would be slow and of no use.
          const pasted = event.clipboardData?.getData("text/plain");
          if (!pasted?.trim() || hasText.value) return;
          event.preventDefault();
          void marking.read(pasted);
        }}
      />
      <div class="buttons">
        {hasText.value && (
          <button type="button" class="primary" onClick={readField}>
            {words.add}
          </button>
        )}
        <FileButton onFiles={(files) => void marking.read(files)}>{words.choose}</FileButton>
        {!isCompact && (
          <span class="muted">
            {words.orDrop}. {words.privacy}
          </span>
        )}
      </div>
      <div class="marking-status" data-marking={progress ? "working" : "idle"}>
        <p aria-live="polite">
          {marking.isStopped.value ? words.stopped : !progress && marking.report.value}
        </p>
        {progress && (
          <>
            <label>
              {progress.total === undefined
                ? words.reading(progress.done)
                : words.marking(progress.done, progress.total)}
              {progress.total === undefined ? (
                <progress key="reading" />
              ) : (
                <progress max={progress.total} value={progress.done} />
              )}
            </label>
            <button type="button" onClick={() => marking.stop()}>
              {words.stop}
            </button>
          </>
        )}
        {marking.isStopped.value && (
          <button type="button" onClick={onResume}>
            {words.resume}
          </button>
        )}
      </div>
    </section>
  );
}

function Marks({
  assignment,
  marking,
  table,
}: {
  assignment: Assignment;
  marking: Marking;
  table: MarkTable;
}) {
  const { session } = useApp();
  const rows = useMemo(() => sortedRows(table.rows, marking.order.value), [table, marking.order.value]);
  const opened = useSignal<{ row: MarkRow; task?: number } | undefined>(undefined);
  const [{ row, task } = {}, close] = [opened.value, () => (opened.value = undefined)];

  function remove({ name, attempt }: MarkRow): void {
    close();
    // A row stands for every version of one attempt, however its name was typed.
    const tidy = (typed: string) => typed.normalize("NFKC").toLowerCase().replace(/\s+/g, "");
    offerUndo(
      words.removed(name),
      marking.remove((one) => tidy(one.name) === tidy(name) && one.attempt === attempt),
    );
  }
  function replay(scenario: Scenario, row: MarkRow, task: number): void {
    // The moves that were given are not the student's, so none of them is their mistake.
    const { moves = [], undone = 0 } = scenario.play ?? {};
    visitBoard(
      session,
      { ...scenario, brief: { ...scenario.brief, given: moves.length - undone } },
      {
        label: teacher.visit.replaying(row.name, task + 1, row.cells[task]?.mark.given ?? ""),
      },
    );
    marking.lastCell = { row, task };
  }
  function stepper(by: number): (() => void) | undefined {
    const next = row && rows[rows.indexOf(row) + by];
    return next && (() => (opened.value = { row: next, task }));
  }
  const mean = rows.reduce((sum, { points }) => sum + points, 0) / rows.length;
  return (
    <>
      <div class="table-heading">
        <h3>{words.summary(rows.length, formatNumber(Math.round(mean * 10) / 10), table.most_points)}</h3>
        <Legend table={table} />
      </div>
      <MarkGrid
        marking={marking}
        table={table}
        rows={rows}
        onOpen={(row, task) => (opened.value = { row, task })}
      />
      <div class="findings">
        <TaskSummaries table={table} />
        <Flags rows={rows} />
      </div>
      {row && task === undefined && (
        <StudentDialog table={table} row={row} onRemove={() => remove(row)} onClose={close} />
      )}
      {row && task !== undefined && (
        <AnswerDialog
          assignment={assignment}
          table={table}
          row={row}
          task={task}
          onReplay={(scenario) => replay(scenario, row, task)}
          onPrevious={stepper(-1)}
          onNext={stepper(1)}
          onClose={close}
        />
      )}
    </>
  );
}
