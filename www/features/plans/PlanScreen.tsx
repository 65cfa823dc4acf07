// The plan for one hour: aims, timings, the solver's answers and likely mistakes. It prints on one page.
import { useSignal } from "@preact/signals";
import { ChevronLeft, ListPlus, Printer } from "lucide";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { AnswerKey, Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { useApp } from "../../state/app-state.ts";
import "../../styles/plans.css";
import { plans as words } from "../../text/plans.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { Icon } from "../../widgets/Icon.tsx";
import { answerKey } from "../assignments/assignment-api.ts";
import { assignmentOf } from "../classroom/hour-assignment.ts";
import { type Hour, HOURS } from "../classroom/lesson-files.ts";
import { Page } from "../common/Page.tsx";
import { copyAssignment } from "../teacher/copy-assignment.ts";
import { currentFragment } from "../teacher/teacher-links.ts";

/** A game's key is its result and then its moves, for which one page has no room. */
const brief = ({ text, response }: AnswerKey) => (response.moves ? text.split(". ")[0] : text);

export function PlanScreen() {
  const hour = HOURS.find(({ id }) => currentFragment() === `#plan=${id}`);
  if (hour) return <Plan key={hour.id} hour={hour} />;
  return (
    <Page label={words.plan}>
      <ErrorMessage message={words.unknown} />
      <div class="buttons">
        <BackButton />
      </div>
    </Page>
  );
}

function BackButton() {
  return (
    <button type="button" class="with-icon" onClick={() => navigate("#learn")}>
      <Icon of={ChevronLeft} /> {words.back}
    </button>
  );
}

function Plan({ hour }: { hour: Hour }) {
  const { games } = useApp().session;
  const { title, game, aims, opening, lessons, closing } = hour;
  const [keys, problem] = [
    useSignal<(AnswerKey | undefined)[][] | undefined>(undefined),
    useSignal<string | undefined>(undefined),
  ];
  useEffect(() => {
    const keysOf = (lesson: Assignment) =>
      Promise.all(lesson.tasks.map((_, index) => answerKey(lesson, index, 0)));
    Promise.all(lessons.map(keysOf)).then(
      (found) => (keys.value = found),
      (thrown: unknown) => (problem.value = messageOf(thrown)),
    );
  }, [lessons]);
  const parts = [opening, ...lessons, closing];
  const startOf = (part: number) =>
    parts.slice(0, part).reduce((total, { minutes = 0 }) => total + minutes, 0);
  const heading = (part: number, name: ComponentChildren) => (
    <h3>
      <span class="time">{words.minutes(startOf(part), startOf(part + 1))}</span> {name}
    </h3>
  );
  return (
    <Page label={words.planFor(title)}>
      <div class="hour-plan" aria-busy={!keys.value && !problem.value}>
        <div class="buttons">
          <BackButton />
          <button type="button" class="with-icon" disabled={!keys.value} onClick={() => print()}>
            <Icon of={Printer} /> {words.print}
          </button>
          <button type="button" class="with-icon primary" onClick={() => copyAssignment(assignmentOf(hour))}>
            <Icon of={ListPlus} /> {words.asAssignment}
          </button>
        </div>
        <ErrorMessage message={problem.value} />
        <article>
          <p class="muted">{words.above(games[game].title)}</p>
          <h2>{title}</h2>
          <ul aria-label={words.aims}>
            {aims.map((aim) => (
              <li key={aim}>{aim}</li>
            ))}
          </ul>
          <p class="muted">{words.needs}</p>
          {heading(0, words.opening)}
          <p>{opening.text}</p>
          {lessons.map((lesson, index) => (
            <section key={lesson.id}>
              {heading(index + 1, <a href={`#lesson=${lesson.id}`}>{lesson.title}</a>)}
              <p>{lesson.notes}</p>
              <TaskTable lesson={lesson} keys={keys.value?.[index]} />
            </section>
          ))}
          {heading(parts.length - 1, words.closing)}
          <p>{closing.text}</p>
        </article>
      </div>
    </Page>
  );
}

function TaskTable({ lesson, keys }: { lesson: Assignment; keys: (AnswerKey | undefined)[] | undefined }) {
  return (
    <table aria-label={lesson.title}>
      <thead>
        <tr>
          {Object.values(words.columns).map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lesson.tasks.map(({ title, stage, note }, index) => {
          const key = keys?.[index];
          return (
            <tr key={title}>
              <th scope="row">
                <span class="muted">
                  {index + 1} {stage && words.stages[stage]}
                </span>{" "}
                {title}
              </th>
              <td class="key">{key ? brief(key) : keys ? words.noKey : words.solving}</td>
              <td>{note}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
