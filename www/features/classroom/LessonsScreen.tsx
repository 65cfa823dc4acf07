import { Check } from "lucide";
import type { Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { useApp } from "../../state/app-state.ts";
import { starsOf } from "../../state/progress.ts";
import { text } from "../../text/index.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { lessonProgress } from "../assignments/student-work.ts";
import { Page } from "../common/Page.tsx";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { ProgressTools } from "../files/ProgressTools.tsx";
import { allLessons } from "./lessons.ts";

const words = text.classroom;
const isDone = ({ id }: Assignment) => starsOf(`lesson:${id}`) > 0;

export function LessonsScreen() {
  return (
    <Page label={words.lessons}>
      <div class="title">
        <h2>{words.lessons}</h2>
        <span class="muted">{words.progress(allLessons().filter(isDone).length, allLessons().length)}</span>
      </div>
      <p class="muted">{words.aboutLessons}</p>
      <ul class="tiles lessons">
        {allLessons().map((lesson) => (
          <LessonCard key={lesson.id} lesson={lesson} />
        ))}
      </ul>
      <ProgressTools />
    </Page>
  );
}

function LessonCard({ lesson }: { lesson: Assignment }) {
  const { games } = useApp().session;
  const [scenario, page] = [
    lesson.tasks.find((task) => task.scenario)?.scenario,
    lessonProgress(lesson.id)?.task,
  ];
  if (!scenario) return null;
  return (
    <li>
      <button
        type="button"
        class={`tile ${isDone(lesson) ? "done" : ""}`}
        onClick={() => navigate(`#lesson=${lesson.id}`)}
      >
        <span class="picture">
          <Thumbnail scenario={scenario} />
        </span>
        <b>{lesson.title}</b>
        <span class="muted">
          {games[scenario.game.kind].title} ·{" "}
          {page ? words.atPage(page + 1) : words.minutes(lesson.minutes ?? 0)}
        </span>
        {isDone(lesson) && (
          <span class="tick" role="img" aria-label={words.done}>
            <Icon of={Check} />
          </span>
        )}
      </button>
    </li>
  );
}
