// The costumes of the games other than cops and robber.
import { type Costume, GOLD, INK, MASK, NAVY } from "./characters.ts";
import { oval } from "./figure.ts";

/** A helmet with a lamp. */
export const SEARCHER: Costume = [
  ["M-17-7q0-16 17-16t17 16q4 0 4 3.5h-42q0-3.5 4-3.5", "#f5c231"],
  ["M-17-7h34q4 0 4 3.5h-42q0-3.5 4-3.5", "#d99a14"],
  [oval(0, -14, 6), NAVY],
  [oval(0, -14, 4), "#fffbe0"],
];

/** A detective's hat. */
export const PURSUER: Costume = [
  ["M-14-9l2-13q1-3 5-2.5l7 2l7-2q4-.5 5 2.5l2 13q9 0 10 2q-6 5-24 5t-24-5q1-2 10-2", "#9a7653"],
  ["M-13.4-13h26.8l.6 4q-14 3-28 0z", INK],
];

/** A pillbox cap and a moustache. */
export const GUARD: Costume = [
  ["M-15-7l1-15q14-5 28 0l1 15z", NAVY],
  ["M-14-10h28", GOLD, 2.4],
  ["M-17-7.5h34q-2 5-17 5t-17-5", "#0d1633"],
  [oval(0, -17.5, 2.6), GOLD],
  ["M0 8.5q6-2 11 3q-6 3-11-1q-5 4-11 1q5-5 11-3", "#f2f4fa"],
];

/** A cat burglar's hood. */
export const INTRUDER: Costume = [["M-17-7l-1-18l11 8h14l11-8l-1 18q-17-5-34 0", "#3a3442"], MASK];
