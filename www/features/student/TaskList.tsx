import { student as words } from "../../text/student.ts";
import { taskTitle } from "../assignments/wording.ts";
import type { Runner } from "./runner.ts";
import { statusOf } from "./task-status.ts";
import { TaskNumber } from "./TaskBar.tsx";

/** The tasks that are left, each with a way back to it. */
export function TaskList({ runner, indices }: { runner: Runner; indices: number[] }) {
  if (indices.length === 0) return null;
  return (
    <ul class="rows">
      {runner.source.assignment.tasks.map((task, index) => {
        const status = statusOf(runner, index);
        return (
          indices.includes(index) && (
            <li key={index}>
              <button type="button" onClick={() => runner.goTo(index)}>
                <TaskNumber index={index} status={status} />
                <b>{taskTitle(task)}</b>
                <span class="muted">{words.statuses[status]}</span>
              </button>
            </li>
          )
        );
      })}
    </ul>
  );
}
