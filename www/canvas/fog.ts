// A search's knowledge: light on what is seen, and fog that creeps over what is dirty.
import type { Drawing, Mark } from "../core/types.ts";
import { type Brush, disc, isVisible, nodeRadius, pieceRadius, shape } from "./brush.ts";
import { toScreen } from "./camera.ts";
import { reducedMotion } from "./motion.ts";
import { paintPlainPlace } from "./places.ts";

const FADE_MS = 220;
/** The fog reaches each place this much later than the one before. */
const CREEP_MS = 90;
const LONGEST_CREEP = 8;

export class Fog {
  #marks: Mark[] = [];
  #before: number[] = [];
  #began = -Infinity;

  get isMoving(): boolean {
    return performance.now() - this.#began < FADE_MS + CREEP_MS * LONGEST_CREEP;
  }

  driftTo(marks: Mark[]): void {
    if (JSON.stringify(marks) === JSON.stringify(this.#marks)) return;
    this.#before =
      marks.length === this.#marks.length ? this.#marks.map((_, place) => this.#thickness(place)) : [];
    this.#marks = marks;
    this.#began = reducedMotion.matches || this.#before.length === 0 ? -Infinity : performance.now();
  }

  paint(brush: Brush, drawing: Drawing): void {
    const { palette, lens } = brush;
    const reach = Math.max(Math.min(pieceRadius(lens) * 1.3, lens.scale * 0.48), 2);
    for (const [place, mark] of this.#marks.entries()) {
      const centre = toScreen(lens, drawing.places[place]?.at ?? [0, 0]);
      const size = reach * this.#thickness(place);
      if (!isVisible(brush, centre)) continue;
      if (mark === "seen") {
        disc(brush, centre, reach * 0.92, { fill: palette.seen });
        if (nodeRadius(lens) >= 5) paintPlainPlace(brush, centre);
      }
      if (size > 0) {
        shape(brush, { fill: palette.fog, alpha: 0.62 }, (path) =>
          path.roundRect(centre[0] - size, centre[1] - size, 2 * size, 2 * size, size * 0.45),
        );
      }
    }
  }

  #thickness(place: number): number {
    const [mark, before = 0] = [this.#marks[place], this.#before[place]];
    const [goal, delay] =
      typeof mark === "object" ? [1, Math.min(mark.dirty, LONGEST_CREEP) * CREEP_MS] : [0, 0];
    return (
      before + (goal - before) * Math.min(Math.max((performance.now() - this.#began - delay) / FADE_MS, 0), 1)
    );
  }
}
