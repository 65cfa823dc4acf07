// What each game adds to the page: its settings and its words. It holds no rule.
import type { ComponentType } from "preact";
import type { AnswerOf, GameOf, Kind, Piece, Scenario, Seat, Side, Slip, View, Zone } from "../core/types.ts";
import { copsPanel } from "./cops/index.ts";
import { searchPanel } from "./search/index.ts";
import { trackPanel } from "./track/index.ts";

export interface Statement {
  headline: string;
  detail?: string;
}

/** What is known when a game ends, or is called. */
export interface Ending {
  view: View;
  seat: Seat;
  /** The round in which the best known play from the start ends: null for never, absent if unknown. */
  par?: number | null;
  /** The same from this position. */
  forecast?: number | null;
}

export interface Panel<K extends Kind = Kind> {
  title: string;
  Settings: ComponentType;
  /** In place of the usual choice of boards, and of the usual board with its legend and its keys. */
  Picker?: ComponentType;
  Board?: ComponentType;
  keys?: [keys: string, meaning: string][];
  /** Whether its boards need no layout. */
  drawsAtOnce?: boolean;
  /** Adds what the game needs on a board that is new to it. */
  setUp?(scenario: Scenario): Scenario;
  /** The same game, less the settings that need no new solve. */
  forTables?(game: GameOf<K>): GameOf<K>;
  /** What else the game has to show, below the moves. */
  Studies?: ComponentType;
  /** The rules, in a few sentences. */
  rules(game: GameOf<K>): string[];
  /** Whether anything is hidden or left to chance, so that values are means. */
  hasChance(game: GameOf<K>): boolean;
  /** The seats that make sense. */
  seats(game: GameOf<K>): Seat[];
  /** Which overlays the game has. */
  overlays(game: GameOf<K>): { values: boolean; zones: boolean };
  valuesMeaning?(game: GameOf<K>): string;
  /** Only for a game in which the evader is hidden. */
  whereaboutsMeaning?(game: GameOf<K>): string | undefined;
  /** In the order in which they move. */
  sides: Record<Side, string>;
  /** What a round is called. */
  roundName: string;
  zones?: Record<Zone, string>;
  /** Whether the computer's evader is a real piece that can be played well or badly. */
  hasEvaderOpponent(game: GameOf<K>): boolean;
  /** The same game, less all that belongs to one board. The number of pursuers is left to the solver. */
  forNewBoard(game: GameOf<K>): GameOf<K>;
  /** How many pursuers an answer is for, once that is settled. */
  pursuers(answer: AnswerOf<K>, game: GameOf<K>): number | undefined;
  /** Controls above the list of moves. */
  Aids?: ComponentType;
  pieceName(piece: Piece, view: View): string;
  /** The rules that differ from the usual ones and that the verdict does not name. */
  conditions(game: GameOf<K>): string[];
  verdict(answer: AnswerOf<K>, game: GameOf<K>): Statement;
  /** What a person should do now with this piece. */
  instruction(piece: Piece, view: View, game: GameOf<K>): string;
  slip(slip: Slip, game: GameOf<K>): string;
  ending(ending: Ending, game: GameOf<K>): Statement;
}

const BY_KIND: { [K in Kind]: Panel<K> } = { cops: copsPanel, search: searchPanel, track: trackPanel };

/** A panel is only ever handed the game, and the answer, of the kind under which it stands. */
export const PANELS = BY_KIND as Record<Kind, Panel>;
