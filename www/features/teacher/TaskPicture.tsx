import { BookOpen, CircleQuestionMark, Dices, Waypoints } from "lucide";
import type { Scenario, Task } from "../../core/types.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { boardOf } from "./task-options.ts";

function iconOf(task: Task | undefined) {
  if (!task || task.kind === "read") return BookOpen;
  return task.puzzle ? Dices : task.kind === "build" ? Waypoints : CircleQuestionMark;
}

/** The task's board, or an icon if it has none. `prepared` is the board as the worker has made it. */
export function TaskPicture({ task, prepared }: { task: Task | undefined; prepared?: Scenario }) {
  const scenario = task?.puzzle ? prepared : task && boardOf(task);
  return (
    <span class="picture task-picture">
      {scenario && scenario.graph?.nodes !== 0 ? (
        <Thumbnail scenario={scenario} />
      ) : (
        <Icon of={iconOf(task)} />
      )}
    </span>
  );
}
