import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { filled } from "./content.ts";
import { PageTurner } from "./Task.tsx";

/** The keys that a presenter's remote sends. */
const CLICKER: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

/** All that stands above the board on a projector. */
export function Presenting() {
  const { lab, course } = useParts();
  const marquee = useRef<HTMLDivElement>(null);
  const stop = () => (lab.presented.value = undefined);
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const [reading, turn] = [course.lesson.peek(), CLICKER[event.key]];
      if (event.key === "Escape") stop();
      if (!reading || !turn) return;
      event.preventDefault();
      course.openLesson(reading.lesson, Math.max(reading.index + turn, 0));
    };
    addEventListener("keydown", onKey);
    marquee.current?.focus();
    return () => removeEventListener("keydown", onKey);
  }, []);
  const [reading, brief] = [course.lesson.value, lab.presented.value];
  const title = reading ? filled(reading.lesson, reading.lesson.title) : brief?.title;
  const words = reading ? filled(reading.lesson, reading.page.text) : brief?.instructions;
  return (
    <div class="marquee" ref={marquee} tabIndex={-1}>
      <h1>{title ?? text.page.name}</h1>
      {reading && (
        <span class="quiet">
          {text.classroom.page(
            text.classroom.stages[reading.page.stage],
            reading.index + 1,
            reading.lesson.pages.length,
          )}
        </span>
      )}
      {reading && <PageTurner {...reading} />}
      <button type="button" onClick={stop}>
        {text.classroom.stopPresenting}
      </button>
      {words && (
        <p class="instructions" aria-live="polite">
          {words}
        </p>
      )}
    </div>
  );
}
