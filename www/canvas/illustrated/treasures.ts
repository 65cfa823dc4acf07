// The pictures of the museum's treasures, and the icons on their tags.
import { oval, type Part } from "./figure.ts";

const [GOLD, DARK_GOLD] = ["#f7c440", "#b9821a"];

const outlined = (outline: string, fill: string, ...details: Part[]): Part[] => [
  [oval(0, 17, 16, 4), "#00000030"],
  [outline, "#fff", 4],
  [outline, fill],
  ...details,
];

/** A gem, a crown, a painting, a vase, a cup, coins and a chest. */
const TREASURES: Part[][] = [
  outlined(
    "M-10-14h20l8 10l-18 20l-18-20z",
    "#17aaa5",
    ["M-10-14h20l-4 10h-12zM-6-4h12l-6 20z", "#62dbd2"],
    ["M-10-14l4 10h-12zM10-14l8 10h-12z", "#3cc4bd"],
    ["M-3-14h6l3 10h-12z", "#c6f7f1"],
  ),
  outlined(
    "M-14 14l-4-24l10 9l8-15l8 15l10-9l-4 24z",
    GOLD,
    ["M-14.8 9h29.6l-.8 5h-28z", DARK_GOLD],
    [oval(0, 2, 3.2), "#d6336c"],
    [oval(-9, 4, 2) + oval(9, 4, 2), "#17aaa5"],
  ),
  outlined(
    "M-17-14h34v28h-34z",
    DARK_GOLD,
    ["M-15-12h30v24h-30z", GOLD],
    ["M-12-9h24v18h-24z", "#a9dcf0"],
    ["M-12 9v-4l7-8l6 7l4-3l7 6v2z", "#3f9468"],
    [oval(6, -4, 2.6), "#fff6c9"],
  ),
  outlined("M-8-17h16q-5 5-3 9q9 4 8 11q-1 7-8 10l3 3h-16l3-3q-7-3-8-10q-1-7 8-11q2-4-3-9", "#b8478f", [
    "M-11 2l3.7-3l3.6 4l3.7-4l3.7 4l3.6-4l3.7 3M-4-9h8",
    GOLD,
    2,
  ]),
  outlined(
    "M-11-16h22v3h7q1 13-10 14q-2 3-5 4v5l7 2v4h-20v-4l7-2v-5q-3-1-5-4q-11-1-10-14h7z",
    GOLD,
    ["M-14.5-10h3.5l1 7q-4-1-4.5-7M14.5-10h-3.5l-1 7q4-1 4.5-7M-10 12h20v4h-20z", DARK_GOLD],
    ["M-6-12v7", "#fff3c4", 2.2],
  ),
  outlined(
    `M-18-8q10-6 20 0v22q-10 5-20 0z${oval(8, 6, 10)}`,
    GOLD,
    ["M-18-7q10 5 20 0M-18 0q8 4 17 1M-18 7q8 4 16 1", DARK_GOLD, 1.6],
    [oval(8, 6, 10), "#ffdd73"],
    [`${oval(8, 6, 9.2)}M8 2v8`, DARK_GOLD, 1.8],
  ),
  outlined(
    "M-17 14v-17q0-10 9-10h16q9 0 9 10v17z",
    "#9a5a36",
    ["M-12 14v-26h4v26zM8 14v-26h4v26zM-17-2h34v3h-34z", GOLD],
    ["M-4-4h8v10h-8z", "#ffdd73"],
    ["M0 0v3", "#5a3018", 2],
  ),
];
/** For each treasure, the word in a room's name that calls for it. */
const KEYWORDS = [/gem/i, /crown/i, /paint/i, /vase/i, /gold/i, /coin/i, /vault/i];

/** The treasure that suits the room's name, or else the next in turn. */
export function treasureOf(room: string, target: number): Part[] {
  const named = KEYWORDS.findIndex((keyword) => keyword.test(room));
  return TREASURES[named < 0 ? target % TREASURES.length : named] ?? [];
}

export const COIN: Part[] = [
  [oval(0, 0, 18), GOLD],
  [oval(0, 0, 17) + "M0-7v14", DARK_GOLD, 4.5],
];

export const clock = (colour: string): Part[] => [[`${oval(0, 0, 17)}M0-9v9l7 5`, colour, 4.5]];
