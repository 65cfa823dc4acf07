import { useSignal } from "@preact/signals";
import { GraduationCap } from "lucide";
import { student } from "../../text/student.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { Dialog } from "../../widgets/Dialog.tsx";
import { copyAssignment } from "../teacher/copy-assignment.ts";
import type { Runner } from "./runner.ts";

const words = student.teacher;

/** A button, and behind it the notes of a lesson or a preview, and the way to present it. */
export function TeacherNotes({ runner }: { runner: Runner }) {
  const [{ role, assignment }, isOpen] = [runner.source, useSignal(false)];
  const note = assignment.tasks[runner.index.value]?.note;
  return (
    <>
      <ToolButton
        icon={GraduationCap}
        class="for-teacher"
        label={words.title}
        aria-haspopup="dialog"
        onClick={() => (isOpen.value = true)}
      />
      {isOpen.value && (
        <Dialog title={words.title} onClose={() => (isOpen.value = false)}>
          {note && <Note title={words.thisTask} words={note} />}
          {assignment.notes && <Note title={assignment.title} words={assignment.notes} />}
          <p class="muted">{words.aboutPresenting}</p>
          <div class="buttons">
            {role === "lesson" && (
              <button type="button" onClick={() => copyAssignment(assignment)}>
                {words.copy}
              </button>
            )}
            <button type="button" class="primary" onClick={() => runner.setPresenting(true)}>
              {words.present}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

function Note({ title, words }: { title: string; words: string }) {
  return (
    <div>
      <h3>{title}</h3>
      <p class="note">{words}</p>
    </div>
  );
}
