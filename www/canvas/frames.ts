import type { ReadonlySignal } from "@preact/signals";

/** Merges all changes into one repaint a frame, until the signal aborts. `paint` returns whether it needs another. */
export function repaintOn(
  changes: ReadonlySignal<unknown>[],
  paint: () => boolean,
  ended: AbortSignal,
): void {
  let frame = 0;
  const run = () => {
    frame = 0;
    if (paint()) request();
  };
  const request = () => void (frame ||= requestAnimationFrame(run));
  stopWith(ended, ...changes.map((change) => change.subscribe(request)), () => cancelAnimationFrame(frame));
}

export function stopWith(ended: AbortSignal, ...stops: (() => void)[]): void {
  for (const stop of stops) ended.addEventListener("abort", stop);
}
