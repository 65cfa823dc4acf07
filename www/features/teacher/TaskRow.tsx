// One task in the builder's list: its picture, its words, its answer, and its form when that is open.
import { useSignal } from "@preact/signals";
import { ArrowDown, ArrowUp, Check, Copy, Eye, GripVertical, Trash2, TriangleAlert } from "lucide";
import { useEffect, useRef } from "preact/hooks";
import type { Task } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { teacher } from "../../text/teacher.ts";
import { Message } from "../../widgets/controls.tsx";
import { Icon } from "../../widgets/Icon.tsx";
import { type Draft, draftOf } from "./draft.ts";
import { RowAction } from "./fields.tsx";
import type { TaskCheck } from "./task-checks.ts";
import { boardName, subjectOf } from "./task-names.ts";
import { defaultText, TaskForm } from "./TaskForm.tsx";
import { TaskPicture } from "./TaskPicture.tsx";
import { previewLink } from "./teacher-links.ts";
import { offerUndo } from "./UndoBar.tsx";

const words = teacher.builder;
/** A type of our own keeps the page from opening a dragged task as a board. */
const DRAGGED_TASK = "application/x-pursuit-task";

interface Props {
  draft: Draft;
  index: number;
  taskKey: number;
  task: Task;
  check: TaskCheck;
  /** Tells a screen reader. */
  announce: (message: string) => void;
}

export function TaskRow({ draft, index, taskKey, task, check, announce }: Props) {
  const [row, isTarget] = [useRef<HTMLLIElement>(null), useSignal(false)];
  const [name, count, isOpen] = [
    teacher.task(index + 1),
    draft.tasks.length,
    draft.openKey.value === taskKey,
  ];
  useEffect(() => {
    if (!isOpen) return;
    row.current?.scrollIntoView({ block: "nearest" });
    row.current?.querySelector<HTMLElement>(".task-summary")?.focus({ preventScroll: true });
  }, [isOpen]);

  function move(from: number, to: number): void {
    if (from < 0 || to < 0 || to >= count || from === to) return;
    const focused = document.activeElement;
    draft.move(from, to);
    announce(words.moved(to + 1, count));
    // An element loses the focus when it is moved in the document.
    requestAnimationFrame(
      () => focused instanceof HTMLElement && document.activeElement === document.body && focused.focus(),
    );
  }
  function remove(): void {
    draft.remove(index);
    offerUndo(words.removed(index + 1), () => draftOf(draft.id)?.insert(task, index));
  }
  function duplicate(): void {
    draft.openKey.value = draft.insert(task, index + 1);
    announce(words.added(index + 2));
  }
  return (
    <li
      ref={row}
      class={`task-row ${isOpen ? "open" : ""} ${isTarget.value ? "target" : ""}`}
      aria-label={name}
      onDragOver={(event) => {
        isTarget.value = event.dataTransfer?.types.includes(DRAGGED_TASK) ?? false;
        if (isTarget.value) event.preventDefault();
      }}
      onDragLeave={() => (isTarget.value = false)}
      onDrop={({ dataTransfer }) => {
        if (isTarget.value)
          move(draft.keys.value.indexOf(Number(dataTransfer?.getData(DRAGGED_TASK))), index);
        isTarget.value = false;
      }}
    >
      <div
        class="task-head"
        onKeyDown={(event) => {
          const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
          if (!event.altKey || !step) return;
          event.preventDefault();
          move(index, index + step);
        }}
      >
        <span
          class="grip"
          draggable
          title={words.moveKeys}
          onDragStart={({ dataTransfer }) => {
            dataTransfer?.setData(DRAGGED_TASK, String(taskKey));
            if (row.current) dataTransfer?.setDragImage(row.current, 20, 20);
          }}
        >
          <b>{index + 1}</b>
          <Icon of={GripVertical} />
        </span>
        <button
          type="button"
          class="task-summary"
          aria-expanded={isOpen}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          onClick={() => (draft.openKey.value = isOpen ? undefined : taskKey)}
        >
          <TaskPicture task={task} prepared={check.prepared?.scenario} />
          <span class="words">
            <small class="muted">
              {[task.stage && teacher.form.stages[task.stage], teacher.form.kinds[task.kind], boardName(task)]
                .filter(Boolean)
                .join(" · ")}
            </small>
            <b>{subjectOf(task)}</b>
            {task.text?.trim() !== subjectOf(task) && (
              <span class="excerpt">{task.text ?? defaultText(check)}</span>
            )}
          </span>
          <span class="edit">{isOpen ? teacher.done : teacher.edit}</span>
        </button>
        <Answer task={task} check={check} isLive={isOpen} />
        <div class="task-actions">
          <RowAction
            icon={ArrowUp}
            label={words.up}
            of={name}
            isDisabled={index === 0}
            onClick={() => move(index, index - 1)}
          />
          <RowAction
            icon={ArrowDown}
            label={words.down}
            of={name}
            isDisabled={index === count - 1}
            onClick={() => move(index, index + 1)}
          />
          <RowAction
            icon={Eye}
            label={teacher.preview}
            of={name}
            onClick={() => navigate(previewLink(draft.id, index))}
          />
          <RowAction
            icon={Copy}
            label={teacher.duplicate}
            of={name}
            isDisabled={draft.isFull}
            onClick={duplicate}
          />
          <RowAction icon={Trash2} label={teacher.remove} of={name} onClick={remove} />
        </div>
      </div>
      {isOpen && <TaskForm draft={draft} taskKey={taskKey} task={task} check={check} />}
    </li>
  );
}

function Answer({
  task,
  check: { isDone, key, problem },
  isLive,
}: {
  task: Task;
  check: TaskCheck;
  isLive: boolean;
}) {
  const state = problem !== undefined ? "problem" : !isDone ? "solving" : key ? "solved" : "unmarked";
  const label =
    problem !== undefined ? words.problem : task.puzzle?.varies ? words.exampleAnswer : words.answer;
  const said = problem ?? key?.text;
  return (
    <p class="task-answer" data-check={state} aria-live={isLive ? "polite" : undefined}>
      {said === undefined ? (
        isDone ? (
          words.notMarked
        ) : (
          words.solving
        )
      ) : (
        <>
          <Icon of={key ? Check : TriangleAlert} />
          <span>
            <b>{label}:</b> <Message text={said} />
          </span>
        </>
      )}
    </p>
  );
}
