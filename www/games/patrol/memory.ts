import type { AnswerOf, GameOf } from "../../core/types.ts";

/** The memory of the patrol in an answer, which the solver chooses if it is to find the best. */
export function memoryOf(
  game: GameOf<"patrol">,
  transitions: AnswerOf<"patrol">["transitions"] | undefined,
): number {
  const state = transitions?.[0]?.[0];
  const isChosen = game.best_memory && game.method !== "evaluate" && (game.patrollers ?? 1) === 1;
  if (!isChosen || state === undefined) return game.memory ?? 1;
  return typeof state === "number" ? 1 : state.length;
}
