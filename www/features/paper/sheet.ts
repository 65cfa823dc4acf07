// What a worksheet is made of.
import type { Rule } from "../../text/paper.ts";
import type { Picture } from "./BoardFigure.tsx";

export type AnswerSpace =
  | { kind: "box"; label: string; note?: string }
  | { kind: "options"; options: string[] }
  | { kind: "lines"; label: string; count: number }
  | { kind: "moves"; corner: string; columns: string[]; wideColumn?: string; rows: string[] }
  | { kind: "route"; boxes: number }
  | { kind: "dots" };

export interface KeyEntry {
  /** The task's title, or else its question. */
  heading: string;
  answer?: string;
  /** The letter of the right option. */
  option?: string;
  isOneOfMany?: boolean;
  /** A graph that has the property asked for. */
  example?: Picture;
  explanation?: string;
  note?: string;
}

export interface PrintedTask {
  /** Its number in the assignment. A single position has neither a number nor a title. */
  number?: number;
  title?: string;
  text: string;
  rules: Rule[];
  facts: string[];
  picture?: Picture;
  /** Whether the answer is marked in the picture, so that it cannot be shared with another task. */
  isDrawnOn?: boolean;
  space?: AnswerSpace;
  key?: KeyEntry;
}

export const letterOf = (index: number) => String.fromCharCode("A".charCodeAt(0) + index);
