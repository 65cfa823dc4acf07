import type { Scenario } from "../../core/types.ts";
import { CARDS } from "../../features/gallery/cards.ts";

/** The museum as the gallery opens it. */
export const PATROL_START: Scenario = CARDS.find(({ id }) => id === "patrol")?.scenario ?? {
  game: { kind: "patrol" },
};
