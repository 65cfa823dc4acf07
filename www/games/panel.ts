// What each game adds to the page: its settings and its words. It holds no rule.
import type { ComponentType } from "preact";
import type { Parts } from "../app/parts.ts";
import type {
  AnswerOf,
  GameOf,
  Kind,
  Overlay,
  Piece,
  Scenario,
  Seat,
  Side,
  Slip,
  View,
  Zone,
} from "../core/types.ts";
import { copsPanel } from "./cops/index.ts";
import { patrolPanel } from "./patrol/index.ts";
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

/** What every game has. */
export interface Basics<K extends Kind = Kind> {
  title: string;
  /** The rules, in a few sentences. */
  rules(game: GameOf<K>): string[];
  /** In place of the usual ones. */
  keys?: [keys: string, meaning: string][];
  /** The rules that differ from the usual ones and that the verdict does not name. */
  conditions(game: GameOf<K>): string[];
  /** What a worksheet must say besides, since its figure does not. */
  givens?(game: GameOf<K>, name: (place: number) => string): string[];
  verdict(answer: AnswerOf<K>, game: GameOf<K>): Statement;
  /** The same game, less all that belongs to one board. The number of pursuers is left to the solver. */
  forNewBoard(game: GameOf<K>): GameOf<K>;
  /** Adds what the game needs on a board that is new to it. */
  setUp?(scenario: Scenario): Scenario;
  /** The same game, less the settings that need no new solve. */
  forTables?(game: GameOf<K>): GameOf<K>;
  /** Whether its boards need no layout. */
  drawsAtOnce?: boolean;
  /** The nodes that its settings name, each with a word for the editor to show. */
  marks?(game: GameOf<K>): [node: number, word: string][];
  /** What a board that is being drawn still lacks, in plain words. */
  lack?(game: GameOf<K>): string | undefined;
  /** A control in the editor for the selected node. */
  NodeTool?: ComponentType<{ node: number | undefined }>;
  /** The seats that make sense, by name. */
  seatNames(game: GameOf<K>): Partial<Record<Seat, string>>;
  /** Whether its graphs can be dismantled, step by step. */
  hasCorners?: boolean;
  /** What is drawn over the position, for a figure. */
  overlay(parts: Parts): Overlay;
  /** Whether the solver has a table of values to export. */
  hasValues(game: GameOf<K>): boolean;
  /** In place of the usual choice of boards, and of the usual editors. */
  Picker?: ComponentType;
  Editor?: ComponentType;
  /** For a game that is no match of alternate moves: all that is beside the verdict, and all below it. */
  Stage?: ComponentType;
  Sidebar?: ComponentType;
}

/** A game that is played as a match. */
export interface Panel<K extends Kind = Kind> extends Basics<K> {
  Settings: ComponentType;
  /** In place of the usual board with its legend. */
  Board?: ComponentType;
  /** What else the game has to show, below the moves. */
  Studies?: ComponentType;
  /** Whether anything is hidden or left to chance, so that values are means. */
  hasChance(game: GameOf<K>): boolean;
  /** In place of the usual switches for overlays. */
  Overlays?: ComponentType;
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
  /** How many pursuers an answer is for, once that is settled. */
  pursuers(answer: AnswerOf<K>, game: GameOf<K>): number | undefined;
  /** What else can be done in the first round, if the rules may be changed. */
  openingTip?: string;
  /** Controls above the list of moves. */
  Aids?: ComponentType;
  pieceName(piece: Piece, view: View): string;
  /** What a person should do now with this piece. */
  instruction(piece: Piece, view: View, game: GameOf<K>): string;
  slip(slip: Slip, game: GameOf<K>): string;
  ending(ending: Ending, game: GameOf<K>): Statement;
}

type Said = "title" | "rules" | "keys" | "conditions" | "givens" | "verdict";
type SaidOfMatch =
  | "valuesMeaning"
  | "whereaboutsMeaning"
  | "sides"
  | "roundName"
  | "zones"
  | "pieceName"
  | "instruction"
  | "slip"
  | "ending";

/** The part of a panel that stands in the catalogue. */
export type Words<K extends Kind> = Pick<Basics<K>, Said>;
export type MatchWords<K extends Kind> = Pick<Panel<K>, Said | SaidOfMatch>;

const MATCHES: { [K in Exclude<Kind, "patrol">]: Panel<K> } = {
  cops: copsPanel,
  search: searchPanel,
  track: trackPanel,
};
const ALL: { [K in Kind]: Basics<K> } = { ...MATCHES, patrol: patrolPanel };

/** Each is only ever handed the game, and the answer, of the kind under which it stands. */
export const GAMES = ALL as Record<Kind, Basics>;
export const PANELS = MATCHES as Partial<Record<Kind, Panel>> & { cops: Panel };
