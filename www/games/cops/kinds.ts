import type { GameOf } from "../../core/types.ts";

type Game = GameOf<"cops">;

export const isDrunk = (game: Game) => game.robber === "drunk";
export const isUnseen = (game: Game) => game.visible === false;
export const hasChance = (game: Game) => isDrunk(game) || isUnseen(game);
