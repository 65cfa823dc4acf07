// The types that Rust generates.
import type { Answer, Game } from "../../pkg/bindings.js";

export type * from "../../pkg/bindings.js";

export type Kind = Game["kind"];
export type GameOf<K extends Kind> = Extract<Game, { kind: K }>;
export type AnswerOf<K extends Kind> = Extract<Answer, { kind: K }>;
