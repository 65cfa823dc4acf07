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
  game: Game;
  view: View;
  seat: Seat;
  /** The round in which the best known play from the start ends: null for never, absent if unknown. */
  par?: number | null;
  /** The same from this position. */
  forecast?: number | null;
}

export interface Panel {
  title: string;
  Settings: ComponentType;
  /** What else the game has to show, below the moves. */
  Studies: ComponentType;
  /** The rules, in a few sentences. */
  rules(game: Game): string[];
  /** Whether anything is hidden or left to chance, so that values are means. */
  hasChance(game: Game): boolean;
  /** The seats that make sense. */
  seats(game: Game): Seat[];
  /** Which overlays the game has. */
  overlays(game: Game): { values: boolean; zones: boolean };
  valuesMeaning(game: Game): string;
  whereaboutsMeaning(game: Game): string;
  sides: Record<Side, string>;
  zones: Record<Zone, string>;
  pieceName(piece: Piece, view: View): string;
  /** The rules that differ from the usual ones and that the verdict does not name. */
  conditions(game: Game): string[];
  verdict(answer: Answer, game: Game): Statement;
  /** What a person should do now with this piece. */
  instruction(piece: Piece, view: View, game: Game): string;
  slip(slip: Slip, game: Game): string;
  ending(ending: Ending): Statement;
}

export const PANELS: Record<Game["kind"], Panel> = { cops: copsPanel };
