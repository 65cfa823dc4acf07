import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { Verdict } from "../analysis/Verdict.tsx";
import { ModeSwitch } from "../editor/ModeSwitch.tsx";
import { useCourse } from "./course-store.ts";
import { fillInFacts } from "./lessons.ts";
import { RevealButton, StopPresentingButton } from "./PresenterButtons.tsx";
import { PageButtons } from "./TaskCard.tsx";

/** The keys that a presenter's remote sends. */
const PAGE_KEYS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

/** The bar that replaces the header and the task card in presentation mode. */
export function PresenterBar() {
  const { session } = useApp();
  const course = useCourse();
  const bar = useRef<HTMLDivElement>(null);
  const [asked, isRevealed] = [useMemo(() => session.presentedBrief.peek(), [session]), useSignal(false)];
  useLayoutEffect(() => {
    session.presentedBrief.value = isRevealed.value
      ? { ...asked, hide: [], lock: [] }
      : { ...asked, hide: [...(asked?.hide ?? []), "verdict"] };
  }, [isRevealed.value]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const [current, turn] = [course.lesson.peek(), PAGE_KEYS[event.key]];
      if (!current || !turn) return;
      event.preventDefault();
      course.openLesson(current.lesson, Math.max(current.index + turn, 0));
    };
    addEventListener("keydown", onKey);
    bar.current?.focus();
    return () => removeEventListener("keydown", onKey);
  }, []);
  const [current, brief] = [course.lesson.value, session.presentedBrief.value];
  const title = current ? fillInFacts(current.lesson, current.lesson.title) : brief?.title;
  const words = current ? fillInFacts(current.lesson, current.page.text) : brief?.instructions;
  return (
    <div class="presenter-bar" ref={bar} tabIndex={-1}>
      <h1>{title ?? text.page.name}</h1>
      {current && (
        <span class="muted">
          {text.classroom.page(
            text.classroom.stages[current.page.stage],
            current.index + 1,
            current.lesson.pages.length,
          )}
        </span>
      )}
      {current && <PageButtons {...current} />}
      <div class="buttons">
        <ModeSwitch />
        <RevealButton isOn={isRevealed.value} onChange={(isOn) => (isRevealed.value = isOn)} />
        <StopPresentingButton onStop={() => (session.presentedBrief.value = undefined)} />
      </div>
      {words && (
        <p class="instructions" aria-live="polite">
          {words}
        </p>
      )}
      {isRevealed.value && <Verdict />}
    </div>
  );
}
