// Asks what to do with an assignment that has been opened, dropped or pasted.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Assignment } from "../../core/types.ts";
import { showError } from "../../state/notice.ts";
import { teacher } from "../../text/teacher.ts";
import { Dialog } from "../../widgets/Dialog.tsx";
import { readAssignment } from "../assignments/assignment-api.ts";
import { openAssignmentFile } from "../assignments/open-file.ts";
import { copyAssignment } from "./copy-assignment.ts";
import { draftOf, startDraft } from "./draft.ts";
import { openedAssignment } from "./overlay-state.ts";
import { openBuilder } from "./teacher-links.ts";

const words = teacher.open;

export function OpenedAssignmentDialog({ assignment }: { assignment: Assignment }) {
  const [mine, isConflict] = [draftOf(assignment.id)?.assignment.value, useSignal(false)];
  const isSame = useSignal(false);
  useEffect(() => {
    // Reading it gives its fields the same order. A version that cannot be read is not the same.
    if (mine)
      readAssignment(JSON.stringify(mine)).then(
        (read) => (isSame.value = JSON.stringify(read) === JSON.stringify(assignment)),
        () => undefined,
      );
  }, [assignment]);

  const close = () => (openedAssignment.value = undefined);
  const button = (label: string, action: () => unknown, isPrimary = false) => (
    <button
      key={label}
      type="button"
      class={isPrimary ? "primary" : undefined}
      onClick={() => {
        close();
        action();
      }}
    >
      {label}
    </button>
  );
  const save = () => openBuilder(startDraft(assignment).id);
  return (
    <Dialog key={isConflict.value} title={teacher.named(assignment.title)} onClose={close}>
      <p>{isConflict.value ? words.differs : words.question(assignment.tasks.length)}</p>
      {isConflict.value ? (
        <div class="buttons spread">
          {/* The safe choice stands where Edit it stood, so that a double click replaces nothing. */}
          {button(words.replace, save)}
          {button(words.keepBoth, () =>
            copyAssignment({ ...assignment, title: teacher.copyOf(assignment.title) }),
          )}
          {button(words.keepMine, () => openBuilder(assignment.id), true)}
        </div>
      ) : (
        <div class="buttons spread">
          {button(
            words.work,
            () => openAssignmentFile(assignment).catch((thrown: unknown) => showError(messageOf(thrown))),
            true,
          )}
          {mine && !isSame.value ? (
            <button type="button" onClick={() => (isConflict.value = true)}>
              {words.edit}
            </button>
          ) : (
            button(words.edit, save)
          )}
        </div>
      )}
    </Dialog>
  );
}
