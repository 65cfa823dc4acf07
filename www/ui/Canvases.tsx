import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { text } from "../text/index.ts";

interface Props {
  /** Called once. It paints and listens until the signal aborts. */
  show: (canvases: [back: HTMLCanvasElement, front: HTMLCanvasElement], ended: AbortSignal) => void;
  frontRef?: RefObject<HTMLCanvasElement | null>;
}

/** A board's backdrop, and the canvas before it that takes the focus. The element `position` describes it. */
export function Canvases({ show, frontRef }: Props) {
  const [back, own] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const front = frontRef ?? own;
  useEffect(() => {
    const ended = new AbortController();
    if (back.current && front.current) show([back.current, front.current], ended.signal);
    return () => ended.abort();
  }, []);
  return (
    <>
      <canvas ref={back} aria-hidden="true" />
      <canvas
        ref={front}
        tabIndex={0}
        role="application"
        aria-label={text.page.board}
        aria-describedby="position"
      />
    </>
  );
}
