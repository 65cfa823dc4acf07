// The page after a lesson's last task: the tick, or what it still needs.
import { useSignal } from "@preact/signals";
import { Check } from "lucide";
import { useEffect } from "preact/hooks";
import { navigate } from "../../state/address-bar.ts";
import { student } from "../../text/student.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { allLessons } from "../classroom/lessons.ts";
import { Page } from "../common/Page.tsx";
import type { Runner } from "./runner.ts";
import { TaskList } from "./TaskList.tsx";
import { isMarked } from "./work-store.ts";

const words = student.lessonEnd;

export function LessonEndPage({ runner }: { runner: Runner }) {
  const [{ id, tasks }, isChecking] = [runner.source.assignment, useSignal(true)];
  useEffect(() => void runner.checkRest().then(() => (isChecking.value = false)), [runner]);
  const marked = tasks.flatMap((task, index) => (isMarked(task) ? [index] : []));
  const left = marked.filter((index) => !runner.store.isDone(index));
  const next = allLessons()[allLessons().findIndex((lesson) => lesson.id === id) + 1];
  const { isPassed } = runner;
  function startAgain(): void {
    runner.store.change({ tasks: {} });
    runner.goTo(0);
  }
  return (
    <Page label={student.progressPage}>
      <div class="sheet">
        <div class="result" aria-live="polite">
          {isPassed && (
            <span class="big-tick">
              <Icon of={Check} />
            </span>
          )}
          <div>
            <h2>{isPassed ? words.passed : isChecking.value ? student.checking : words.notYet}</h2>
            <p>{words.score(marked.length - left.length, marked.length)}</p>
          </div>
        </div>
        <TaskList runner={runner} indices={left} />
        <div class="buttons">
          {isPassed && (
            <button type="button" onClick={startAgain}>
              {words.again}
            </button>
          )}
          <button type="button" onClick={() => navigate("#learn")}>
            {words.all}
          </button>
          {next && (
            <button
              type="button"
              class={isPassed ? "primary" : undefined}
              onClick={() => navigate(`#lesson=${next.id}`)}
            >
              {words.next}
            </button>
          )}
        </div>
      </div>
    </Page>
  );
}
