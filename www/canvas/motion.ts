// Glides each piece from where it was drawn to where it now stands.
import type { Piece, Point } from "../core/types.ts";

const GLIDE_MS = 240;
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** A piece as drawn: a point of the drawing, and an offset and a size in piece radii. */
export interface Pose {
  at: Point;
  aside: Point;
  size: number;
}

/** Pieces that share a place shrink and stand round it. */
export function posesOf(
  pieces: Piece[],
  pointOf: (place: number) => Point | undefined,
): (Pose | undefined)[] {
  return pieces.map((piece) => {
    const at = piece.place === null ? undefined : pointOf(piece.place);
    if (!at) return undefined;
    const crowd = pieces.filter(({ place }) => place === piece.place);
    if (crowd.length === 1) return { at, aside: [0, 0], size: 1 };
    const angle = Math.PI * (1 + (2 * crowd.indexOf(piece)) / crowd.length);
    return {
      at,
      aside: [0.6 * Math.cos(angle), 0.6 * Math.sin(angle)],
      size: Math.max(0.45, 1.1 / Math.sqrt(crowd.length)),
    };
  });
}

export class Motion {
  #from: (Pose | undefined)[] = [];
  #to: (Pose | undefined)[] = [];
  #began = -Infinity;

  get isMoving(): boolean {
    return performance.now() - this.#began < GLIDE_MS;
  }

  glideTo(poses: (Pose | undefined)[], atOnce = false): void {
    if (JSON.stringify(poses) === JSON.stringify(this.#to)) return;
    [this.#from, this.#to] = [this.poses(), poses];
    this.#began = atOnce || reducedMotion.matches ? -Infinity : performance.now();
  }

  /** Lets a dragged piece glide on from where it was dropped. */
  release(piece: number, at: Point): void {
    this.#from = this.poses().with(piece, { at, aside: [0, 0], size: 1 });
    this.#began = reducedMotion.matches ? -Infinity : performance.now();
  }

  clear(): void {
    [this.#from, this.#to] = [[], []];
  }

  poses(): (Pose | undefined)[] {
    const done = 1 - (1 - Math.min((performance.now() - this.#began) / GLIDE_MS, 1)) ** 3;
    const mix = (from: number, to: number) => from + (to - from) * done;
    const mixPoints = (from: Point, to: Point): Point => [mix(from[0], to[0]), mix(from[1], to[1])];
    return this.#to.map((to, index) => {
      if (!to) return undefined;
      const from = this.#from[index] ?? { ...to, size: 0.3 };
      return {
        at: mixPoints(from.at, to.at),
        aside: mixPoints(from.aside, to.aside),
        size: mix(from.size, to.size),
      };
    });
  }
}
