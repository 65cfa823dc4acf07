import { Check, ClipboardList } from "lucide";
import type { Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { useApp } from "../../state/app-state.ts";
import { starsOf } from "../../state/progress.ts";
import "../../styles/plans.css";
import { text } from "../../text/index.ts";
import { plans } from "../../text/plans.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { lessonProgress } from "../assignments/student-work.ts";
import { Page } from "../common/Page.tsx";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { ProgressTools } from "../files/ProgressTools.tsx";
import { type Hour, HOURS, LESSONS } from "./lesson-files.ts";

const words = text.classroom;
const isDone = ({ id }: Assignment) => starsOf(`lesson:${id}`) > 0;

export function LessonsScreen() {
  return (
    <Page label={words.lessons}>
      <div class="title">
        <h2>{words.lessons}</h2>
        <span class="muted">{words.progress(LESSONS.filter(isDone).length, LESSONS.length)}</span>
      </div>
      <p class="muted">{plans.aboutLessons}</p>
      {HOURS.map((hour) => (
        <HourRow key={hour.id} hour={hour} />
      ))}
      <ProgressTools />
    </Page>
  );
}

function HourRow({ hour: { id, game, title, lessons } }: { hour: Hour }) {
  const { games } = useApp().session;
  return (
    <section class="chapter hour" aria-label={title}>
      <div>
        <p class="muted">{games[game].title}</p>
        <h3>{title}</h3>
        <button
          type="button"
          class="with-icon"
          aria-label={plans.planFor(title)}
          onClick={() => navigate(`#plan=${id}`)}
        >
          <Icon of={ClipboardList} /> {plans.plan}
        </button>
      </div>
      <ul class="tiles lessons">
        {lessons.map((lesson) => (
          <LessonCard key={lesson.id} lesson={lesson} />
        ))}
      </ul>
    </section>
  );
}

function LessonCard({ lesson }: { lesson: Assignment }) {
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
        <span class="muted">{page ? words.atPage(page + 1) : words.minutes(lesson.minutes ?? 0)}</span>
        {isDone(lesson) && (
          <span class="tick" role="img" aria-label={words.done}>
            <Icon of={Check} />
          </span>
        )}
      </button>
    </li>
  );
}
