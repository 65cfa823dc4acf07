import type { AnswerOf, GameOf } from "../../core/types.ts";

/** The answer's `value` cannot count them, since it loses one target however many are open. */
export function guardedTargets({ route }: GameOf<"patrol">, { capture }: AnswerOf<"patrol">) {
  if (!route || !capture) return undefined;
  return { count: capture.filter((chance) => chance >= 1).length, total: capture.length };
}
