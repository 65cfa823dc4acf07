// What a lesson or a teacher asks of the student.
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { IconButton } from "../../widgets/controls.tsx";
import { useCourse } from "./course-store.ts";
import { fillInFacts, type Lesson, type Page } from "./lessons.ts";

/** As in phone.css. */
const PHONE = "(max-width: 480px), (max-height: 500px)";
const CARD_MARGIN = 6;
/** Room for the legend and the prompt to grow once the solver has answered. */
const STAGE_GROWTH = 70;

export function TaskCard() {
  const { session } = useApp();
  const course = useCourse();
  const { title, instructions, hide = [], lock = [] } = session.scenario.value.brief ?? {};
  if (course.lesson.value) return <LessonPage {...course.lesson.value} />;
  if (!title && !instructions && hide.length + lock.length === 0) return null;
  const isRestricted = hide.length + lock.length > 0;
  return <Card title={title ?? text.classroom.task} words={instructions} isRestricted={isRestricted} />;
}

/** On a phone, a long task and its board fit the screen only without the header. */
function scrollPastHeader(card: HTMLElement): void {
  const stage = card.nextElementSibling;
  if (!stage || !matchMedia(PHONE).matches) return;
  const fits = card.offsetTop + card.offsetHeight + stage.clientHeight + STAGE_GROWTH < innerHeight;
  // `scrollIntoView` would also scroll a page that embeds this one.
  scrollTo(0, fits ? 0 : card.offsetTop - CARD_MARGIN);
}

function Card({
  above,
  title,
  words,
  isRestricted,
  children,
}: {
  above?: string;
  title: string;
  words?: string;
  /** Whether the task hides or locks anything. If so it has no Leave button, which would lift the restrictions. */
  isRestricted?: boolean;
  children?: ComponentChildren;
}) {
  const { session } = useApp();
  const course = useCourse();
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    const showCard = () => card.current && scrollPastHeader(card.current);
    // Not `orientation`, which an on-screen keyboard can change.
    const width = matchMedia("(min-width: 481px)");
    showCard();
    width.addEventListener("change", showCard);
    return () => width.removeEventListener("change", showCard);
  }, [title, words, session.mode.value]);
  return (
    <section ref={card} class="task" aria-labelledby="task-title">
      {!isRestricted && (
        <IconButton icon="close" label={text.classroom.leave} onClick={() => course.leave()} />
      )}
      <div class="task-text" aria-live="polite" aria-atomic="true">
        {above && <p class="muted">{above}</p>}
        <h2 id="task-title">{title}</h2>
        {words && <p class="instructions">{words}</p>}
      </div>
      {children}
    </section>
  );
}

function LessonPage({ lesson, page, index }: { lesson: Lesson; page: Page; index: number }) {
  const { session } = useApp();
  const count = lesson.pages.length;
  return (
    <Card
      above={text.classroom.page(text.classroom.stages[page.stage], index + 1, count)}
      title={fillInFacts(lesson, lesson.title)}
      words={fillInFacts(lesson, page.text)}
    >
      <PageButtons lesson={lesson} index={index} />
      <details>
        <summary>{text.classroom.forTeacher}</summary>
        <p>{fillInFacts(lesson, lesson.teacher)}</p>
        <button type="button" onClick={() => (session.presentedBrief.value = {})}>
          {text.classroom.present}
        </button>
      </details>
    </Card>
  );
}

export function PageButtons({ lesson, index }: { lesson: Lesson; index: number }) {
  const course = useCourse();
  return (
    <div class="buttons">
      <button type="button" disabled={index === 0} onClick={() => course.openLesson(lesson, index - 1)}>
        {text.classroom.back}
      </button>
      <button type="button" class="primary" onClick={() => course.openLesson(lesson, index + 1)}>
        {index + 1 < lesson.pages.length ? text.classroom.next : text.classroom.finish}
      </button>
    </div>
  );
}
