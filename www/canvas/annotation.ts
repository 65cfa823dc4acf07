// What help draws over a board. Each meaning has a shape of its own, so that colour is never the only difference.

export type Tone = "good" | "bad" | "pursuer" | "evader";

export type Annotation =
  | { kind: "ring"; place: number; tone: Tone }
  | { kind: "cross"; place: number }
  /** A short text on a place, or beside it. */
  | { kind: "tag"; place: number; tone: Tone; text: string; isBeside?: boolean }
  | { kind: "arrow"; from: number; to: number; tone: Tone; isThin?: boolean }
  | { kind: "path"; places: number[]; tone: Tone }
  /** An evader who is not really on the board. He runs along these places, and stops on the last. */
  | { kind: "runner"; places: number[]; milliseconds: number };

export const rings = (places: number[], tone: Tone) =>
  places.map((place): Annotation => ({ kind: "ring", place, tone }));

export const crosses = (places: number[]) => places.map((place): Annotation => ({ kind: "cross", place }));
