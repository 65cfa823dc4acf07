// What a teacher asks of the student in a link to one position.
import { useEffect, useRef } from "preact/hooks";
import { navigate } from "../../state/address-bar.ts";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { IconButton } from "../../widgets/controls.tsx";

const words = text.classroom;

/** As in phone.css. */
const PHONE = "(max-width: 480px), (max-height: 500px)";
const CARD_MARGIN = 6;
/** Room for the legend and the prompt to grow once the solver has answered. */
const STAGE_GROWTH = 70;

/** On a phone, a long task and its board fit the screen only without the header. */
function scrollPastHeader(card: HTMLElement): void {
  const stage = card.nextElementSibling;
  if (!stage || !matchMedia(PHONE).matches) return;
  const fits = card.offsetTop + card.offsetHeight + stage.clientHeight + STAGE_GROWTH < innerHeight;
  // `scrollIntoView` would also scroll a page that embeds this one.
  scrollTo(0, fits ? 0 : card.offsetTop - CARD_MARGIN);
}

export function TaskCard() {
  const { title, instructions, hide = [], lock = [], lesson } = useApp().session.scenario.value.brief ?? {};
  // In release 1, each page of a lesson was a link of its own.
  if (lesson) return <Card title={words.fromLesson} lesson={lesson[0]} mayLeave />;
  const isRestricted = hide.length + lock.length > 0;
  if (!title && !instructions && !isRestricted) return null;
  return <Card title={title ?? words.task} instructions={instructions} mayLeave={!isRestricted} />;
}

interface Props {
  title: string;
  instructions?: string;
  /** The id of a lesson to offer. */
  lesson?: string;
  /** Leaving keeps the board, and lifts any restrictions. */
  mayLeave: boolean;
}

function Card({ title, instructions, lesson, mayLeave }: Props) {
  const { session } = useApp();
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    const showCard = () => card.current && scrollPastHeader(card.current);
    // Not `orientation`, which an on-screen keyboard can change.
    const width = matchMedia("(min-width: 481px)");
    showCard();
    width.addEventListener("change", showCard);
    return () => width.removeEventListener("change", showCard);
  }, [title, instructions, session.mode.value]);
  const leave = () =>
    session.open({ ...session.scenario.value, brief: undefined }, { as: "rematch", isDraft: true });
  return (
    <section ref={card} class="task" aria-labelledby="task-title">
      {mayLeave && <IconButton icon="close" label={words.leave} onClick={leave} />}
      <div class="task-text" aria-live="polite" aria-atomic="true">
        <h2 id="task-title">{title}</h2>
        {instructions && <p class="instructions">{instructions}</p>}
      </div>
      {lesson !== undefined && (
        <button type="button" class="primary" onClick={() => navigate(`#lesson=${lesson}&task=1`)}>
          {words.openLesson}
        </button>
      )}
    </section>
  );
}
