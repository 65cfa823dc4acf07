import { useSignal } from "@preact/signals";
import { BookOpen, ClipboardCheck, Copy, FolderOpen, Plus, Trash2 } from "lucide";
import type { Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { teacher } from "../../text/teacher.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { deleteRecords, handoutOf, resultsOf } from "../../state/class-records.ts";
import { deleteAssignment, newId } from "../assignments/saved-assignments.ts";
import { Page } from "../common/Page.tsx";
import { Backup } from "../files/Backup.tsx";
import { AssignmentInput } from "./AssignmentInput.tsx";
import { copyAssignment } from "./copy-assignment.ts";
import type { Source } from "./documents.ts";
import { allAssignments, forgetDraft, newDraft, startDraft } from "./draft.ts";
import { RowAction } from "./fields.tsx";
import { receive } from "./receive.ts";
import { LessonChoiceDialog } from "./TaskPickers.tsx";
import { TaskPicture } from "./TaskPicture.tsx";
import { markingLink, openBuilder } from "./teacher-links.ts";
import { offerUndo, UndoBar } from "./UndoBar.tsx";

const words = teacher.list;

export function AssignmentList({ problem }: { problem?: string }) {
  const [assignments, dialog] = [allAssignments(), useSignal<"lesson" | "open" | undefined>(undefined)];
  const close = () => (dialog.value = undefined);
  async function open(source: Source): Promise<void> {
    if (!(await receive(source))) throw new Error(teacher.open.notOurs);
    close();
  }
  return (
    <Page label={teacher.assignments}>
      <div class="teacher assignment-list">
        <ErrorMessage message={problem} />
        <section class="teacher-card welcome">
          <h2>{words.title}</h2>
          <p class="muted">{words.pitch}</p>
          <ol class="how">
            {words.steps.map(([step, meaning]) => (
              <li key={step}>
                <b>{step}</b>
                <span class="muted">{meaning}</span>
              </li>
            ))}
          </ol>
          <div class="buttons">
            <ToolButton
              icon={Plus}
              class="primary"
              label={words.create}
              onClick={() => openBuilder(newDraft().id)}
            />
            <ToolButton icon={BookOpen} label={words.copyLesson} onClick={() => (dialog.value = "lesson")} />
            <ToolButton icon={FolderOpen} label={words.open} onClick={() => (dialog.value = "open")} />
          </div>
        </section>
        <h3 id="yours">{words.yours}</h3>
        {assignments.length === 0 ? (
          <p class="muted">{words.none}</p>
        ) : (
          <ul class="task-list" aria-labelledby="yours">
            {assignments.map((assignment) => (
              <AssignmentRow key={assignment.id} assignment={assignment} />
            ))}
          </ul>
        )}
        <Backup />
        <UndoBar />
      </div>
      {dialog.value === "lesson" && <LessonChoiceDialog onChoose={copyAssignment} onClose={close} />}
      {dialog.value === "open" && (
        <Dialog title={words.open} onClose={close}>
          <AssignmentInput open={open} />
        </Dialog>
      )}
    </Page>
  );
}

function AssignmentRow({ assignment }: { assignment: Assignment }) {
  const [{ id, tasks }, title] = [assignment, teacher.named(assignment.title)];
  const results = resultsOf(id).submissions.length;
  const facts = [
    teacher.tasks(tasks.length),
    results > 0 ? teacher.results(results) : handoutOf(id) && words.handedOut,
  ];
  function remove(): void {
    const restoreRecords = deleteRecords(id);
    forgetDraft(id);
    deleteAssignment(id);
    offerUndo(words.deleted(title, results), () => {
      startDraft(assignment);
      restoreRecords();
    });
  }
  return (
    <li class="assignment-row" aria-label={title}>
      <button type="button" class="task-summary" onClick={() => openBuilder(id)}>
        <TaskPicture task={tasks.find((task) => task.scenario ?? task.level) ?? tasks[0]} />
        <span class="words">
          <b>{title}</b>
          <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
        </span>
        <span class="edit">{teacher.edit}</span>
      </button>
      <div class="task-actions">
        <ToolButton
          icon={ClipboardCheck}
          label={teacher.mark}
          aria-label={teacher.about(teacher.mark, title)}
          onClick={() => navigate(markingLink(id))}
        />
        <RowAction
          icon={Copy}
          label={teacher.duplicate}
          of={title}
          onClick={() => startDraft({ ...assignment, id: newId(), title: teacher.copyOf(title) })}
        />
        <RowAction icon={Trash2} label={words.delete} of={title} onClick={remove} />
      </div>
    </li>
  );
}
