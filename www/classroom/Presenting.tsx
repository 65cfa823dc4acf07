import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";

/** All that stands above the board on a projector. */
export function Presenting() {
  const { lab, course } = useParts();
  const button = useRef<HTMLButtonElement>(null);
  const stop = () => (course.isPresenting.value = false);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent) => key === "Escape" && stop();
    addEventListener("keydown", onKey);
    button.current?.focus();
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <div class="marquee">
      <h1>{lab.scenario.value.brief?.title ?? text.page.name}</h1>
      <button ref={button} type="button" onClick={stop}>
        {text.classroom.stopPresenting}
      </button>
    </div>
  );
}
