import type { Refusal } from "./types.ts";

/** Rust throws a refusal as the text of an error answer. Anything else that is thrown is a fault. */
export function refusalIn(thrown: unknown): Refusal | undefined {
  return typeof thrown === "string" ? (JSON.parse(thrown) as { error: Refusal }).error : undefined;
}

export function messageOf(thrown: unknown): string {
  return refusalIn(thrown)?.message ?? (thrown instanceof Error ? thrown.message : "Something went wrong.");
}
