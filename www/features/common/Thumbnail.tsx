import { useEffect, useRef } from "preact/hooks";
import { observeViewport } from "../../canvas/viewport.ts";
import type { Scenario } from "../../core/types.ts";
import { type Look, look as chosenLook } from "../../state/look.ts";
import { requestThumbnail } from "./thumbnail-queue.ts";

/** How far outside the window a thumbnail is already painted, so that it is ready when it scrolls in. */
const LOOKAHEAD = "200px";

/** A still picture of a scenario's position, which fills its parent. By default it is in the user's look. */
export function Thumbnail({ scenario, look = chosenLook.value }: { scenario: Scenario; look?: Look }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current;
    if (!canvas) return undefined;
    const unmounted = new AbortController();
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        requestThumbnail(canvas, scenario, look, observeViewport(canvas, unmounted.signal), unmounted.signal);
      },
      { rootMargin: LOOKAHEAD },
    );
    observer.observe(canvas);
    return () => {
      observer.disconnect();
      unmounted.abort();
    };
  }, [JSON.stringify(scenario), look]);
  return <canvas ref={ref} class="thumbnail" aria-hidden="true" />;
}
