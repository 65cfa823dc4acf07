import { useSignal } from "@preact/signals";
import { ClipboardCheck, Download, Eye, Printer, Send } from "lucide";
import { navigate } from "../../state/address-bar.ts";
import { teacher } from "../../text/teacher.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { handoutOf, resultsOf, saveHandout } from "../../state/class-records.ts";
import { Page } from "../common/Page.tsx";
import { PrintDialog } from "../paper/PrintDialog.tsx";
import { AddTask } from "./AddTask.tsx";
import { BackToList } from "./BackToList.tsx";
import { type Draft, startDraft } from "./draft.ts";
import { Checkbox, LongTextField } from "./fields.tsx";
import { HandOutDialog, ProblemGate } from "./HandOutDialog.tsx";
import { downloadAssignment } from "./sharing.ts";
import { type TaskCheck, useTaskChecks } from "./task-checks.ts";
import { TaskRow } from "./TaskRow.tsx";
import { markingLink, previewLink } from "./teacher-links.ts";
import { offerUndo, UndoBar } from "./UndoBar.tsx";

const words = teacher.builder;

const digestsOf = (checks: TaskCheck[]) => checks.flatMap(({ prepared }) => prepared?.digest ?? []);

export function Builder({ draft }: { draft: Draft }) {
  const [assignment, keys] = [draft.assignment.value, draft.keys.value];
  const checks = useTaskChecks(assignment);
  const [dialog, spoken] = [useSignal<"hand out" | "print" | undefined>(undefined), useSignal("")];
  const close = () => (dialog.value = undefined);
  const isEmpty = assignment.tasks.length === 0;
  return (
    <Page label={words.label}>
      <div class="teacher builder">
        <div class="teacher-bar">
          <BackToList />
          <span class="muted">{draft.isSaved.value && words.saved}</span>
          <ToolButton
            icon={Download}
            label={words.export}
            title={words.exportMeaning}
            onClick={() => downloadAssignment(assignment, "teacher")}
          />
          <fieldset disabled={isEmpty}>
            <ToolButton
              icon={Eye}
              label={teacher.preview}
              onClick={() => navigate(previewLink(draft.id, 0))}
            />
            <ToolButton
              icon={ClipboardCheck}
              label={teacher.mark}
              onClick={() => navigate(markingLink(draft.id))}
            />
            <ToolButton icon={Printer} label={words.print} onClick={() => (dialog.value = "print")} />
            <ToolButton
              icon={Send}
              class={isEmpty ? "" : "primary"}
              label={words.handOut}
              onClick={() => (dialog.value = "hand out")}
            />
          </fieldset>
        </div>
        <ErrorMessage message={draft.isSaved.value ? undefined : words.unsaved} />
        <HandoutWarning draft={draft} checks={checks} />
        <Heading draft={draft} />
        <ol class="task-list" aria-label={words.taskList}>
          {assignment.tasks.map((task, index) => (
            <TaskRow
              key={keys[index]}
              draft={draft}
              index={index}
              taskKey={keys[index] ?? 0}
              task={task}
              check={checks[index] ?? { isDone: false }}
              announce={(message) => (spoken.value = message)}
            />
          ))}
        </ol>
        <AddTask draft={draft} />
        <p class="visually-hidden" aria-live="polite">
          {spoken.value}
        </p>
        <UndoBar />
      </div>
      {dialog.value && (
        <ProblemGate
          checks={checks}
          onClose={close}
          onFix={(index) => {
            close();
            draft.openKey.value = keys[index];
          }}
        >
          {dialog.value === "print" ? (
            <PrintDialog assignment={assignment} onClose={close} />
          ) : (
            <HandOutDialog
              assignment={assignment}
              onHandedOut={() => saveHandout(assignment, digestsOf(checks))}
              onClose={close}
            />
          )}
        </ProblemGate>
      )}
    </Page>
  );
}

function Heading({ draft }: { draft: Draft }) {
  const { title, instructions, feedback, notes } = draft.assignment.value;
  return (
    <section class="teacher-card heading">
      <h2 class="visually-hidden">{teacher.named(title)}</h2>
      <input
        type="text"
        class="assignment-title"
        aria-label={words.title}
        placeholder={words.title}
        value={title}
        onFocus={({ currentTarget }) => title === teacher.untitled && currentTarget.select()}
        onInput={({ currentTarget }) => draft.change({ title: currentTarget.value })}
        onBlur={() => title.trim() || draft.change({ title: teacher.untitled })}
      />
      <LongTextField
        label={words.instructions}
        placeholder={words.instructionsExample}
        value={instructions}
        onChange={(typed) => draft.change({ instructions: typed })}
      />
      <div class="feedback-choice">
        <Checkbox
          label={words.feedback}
          value={feedback}
          onChange={(isOn) => draft.change({ feedback: isOn })}
        />
        <small class="muted">{feedback ? words.feedbackOn : words.feedbackOff}</small>
      </div>
      <details>
        <summary>{words.notes}</summary>
        <LongTextField
          label={words.notes}
          placeholder={teacher.form.noteMeaning}
          value={notes}
          onChange={(typed) => draft.change({ notes: typed })}
        />
      </details>
    </section>
  );
}

/** Says what is safe to change once an assignment is out, and offers the way back after an unsafe change. */
function HandoutWarning({ draft, checks }: { draft: Draft; checks: TaskCheck[] }) {
  const [handout, present] = [handoutOf(draft.id), digestsOf(checks)];
  // The count stays while a task is being solved, so that the warning does not flicker.
  const outdated = useSignal(0);
  if (!handout && resultsOf(draft.id).submissions.length === 0) return null;
  if (handout && checks.every(({ isDone, prepared }) => isDone || prepared))
    outdated.value = handout.digests.filter((digest) => !present.includes(digest)).length;
  function revert(): void {
    const changed = draft.assignment.value;
    if (handout) startDraft(handout.assignment);
    offerUndo(words.reverted, () => startDraft(changed));
  }
  return outdated.value === 0 ? (
    <div class="notice">
      <p>{words.careful}</p>
    </div>
  ) : (
    <div class="notice problem fixable outdated" role="alert">
      <p>{words.outdated(outdated.value)}</p>
      <button type="button" onClick={revert}>
        {words.revert}
      </button>
    </div>
  );
}
