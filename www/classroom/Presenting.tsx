import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { filled } from "./content.ts";
import { PageTurner } from "./Task.tsx";

/** All that stands above the board on a projector. */
export function Presenting() {
  const { lab, course } = useParts();
  const button = useRef<HTMLButtonElement>(null);
  const stop = () => (lab.presented.value = undefined);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent) => key === "Escape" && stop();
    addEventListener("keydown", onKey);
    button.current?.focus();
    return () => removeEventListener("keydown", onKey);
  }, []);
  const [reading, brief] = [course.lesson.value, lab.presented.value];
  const title = reading ? filled(reading.lesson, reading.lesson.title) : brief?.title;
  const words = reading ? filled(reading.lesson, reading.page.text) : brief?.instructions;
  return (
    <div class="marquee">
      <h1>{title ?? text.page.name}</h1>
      {reading && <PageTurner {...reading} />}
      <button ref={button} type="button" onClick={stop}>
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
