// What each game adds to the page: its settings and its words. It holds no rule.
import type { ComponentType } from "preact";
import type { Answer, Game, Piece, Seat, Side, Slip, View, Zone } from "../core/types.ts";
import { copsPanel } from "./cops/index.ts";

export interface Statement {
  headline: string;
  detail?: string;
}

/** What is known when a game ends, or is called. */
export interface Ending {
  view: View;
  seat: Seat;
  /** The round in which best play from the start ends: null for never, absent if unknown. */
  par?: number | null;
  /** The same from this position. */
  forecast?: number | null;
}

export interface Panel {
  title: string;
  Settings: ComponentType;
  /** The rules, in a few sentences. */
  rules: string[];
  sides: Record<Side, string>;
  zones: Record<Zone, string>;
  valuesMeaning: string;
  pieceName(piece: Piece, view: View): string;
  verdict(answer: Answer, game: Game): Statement;
  /** What a person should do now with this piece. */
  instruction(piece: Piece, view: View, game: Game): string;
  slip(slip: Slip): string;
  ending(ending: Ending): Statement;
}

export const PANELS: Record<Game["kind"], Panel> = { cops: copsPanel };
