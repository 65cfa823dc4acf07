// The time that drives ambient motion, such as drifting fog. It rests when the user does, to spare the battery.
import { signal } from "@preact/signals";
import { reducedMotion } from "./piece-animation.ts";

/** Ambient motion is slow, so it looks smooth at a lower frame rate than moves need. */
const TICK_MS = 40;
const AWAKE_MS = 10_000;
/** The clock slows down over this time before it rests. */
const SLOWING_MS = 2000;

export class AmbientClock {
  /** In seconds. */
  readonly time = signal(0);

  /** Runs the clock for a while. Returns a function that stops it sooner. */
  run(): () => void {
    const restTime = performance.now() + AWAKE_MS;
    const stop = () => clearInterval(timer);
    const timer = setInterval(() => {
      const speed = Math.min((restTime - performance.now()) / SLOWING_MS, 1);
      if (speed <= 0 || document.hidden || reducedMotion.matches) stop();
      else this.time.value += (speed * TICK_MS) / 1000;
    }, TICK_MS);
    return stop;
  }
}
