import type { Seat, Side } from "../core/types.ts";
import { text } from "../text/index.ts";

/** These seats of a match, by name. */
export function named(sides: Record<Side, string>, seats: Seat[]): Partial<Record<Seat, string>> {
  const names = { ...sides, both: text.page.both, watch: text.page.watch };
  return Object.fromEntries(seats.map((seat) => [seat, names[seat]]));
}
