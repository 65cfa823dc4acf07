// The part of the Teach dialog that turns the position on screen into a task.
import { useSignal } from "@preact/signals";
import type { Task } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { teacher } from "../../text/teacher.ts";
import { allAssignments, draftOf, MAX_TASKS, newDraft } from "./draft.ts";
import { Select } from "./fields.tsx";
import { builderLink, leaveGameFor, LIST_LINK } from "./teacher-links.ts";

const words = teacher.position;

/** The assignment that was last added to. A teacher usually collects several positions for one. */
let lastId: string | undefined;

export function AddToAssignment({ task, onLeave }: { task: Task; onLeave: () => void }) {
  const { session } = useApp();
  const assignments = allAssignments().filter(({ tasks }) => tasks.length < MAX_TASKS);
  const chosen = useSignal(assignments.find(({ id }) => id === lastId)?.id);
  function add(): void {
    const draft = (chosen.value === undefined ? undefined : draftOf(chosen.value)) ?? newDraft();
    [lastId, draft.openKey.value] = [draft.id, draft.insert(task)];
    onLeave();
    leaveGameFor(session, builderLink(draft.id));
  }
  return (
    <div class="add-position">
      {assignments.length > 0 && (
        <Select<string>
          label={teacher.builder.label}
          options={{
            "": teacher.list.create,
            ...Object.fromEntries(assignments.map(({ id, title }) => [id, teacher.named(title)])),
          }}
          value={chosen.value}
          onChange={(id) => (chosen.value = id)}
        />
      )}
      <button type="button" class="primary" onClick={add}>
        {words.add}
      </button>
      <button
        type="button"
        onClick={() => {
          onLeave();
          leaveGameFor(session, LIST_LINK);
        }}
      >
        {words.all}
      </button>
    </div>
  );
}
