// The scenery in which the open scenario is shown.
import { computed } from "@preact/signals";
import { type Scenery, sceneryOf, whyPlain } from "../../canvas/scenery.ts";
import { useApp } from "../../state/app-state.ts";
import { look } from "../../state/look.ts";
import type { MatchState } from "../../state/match-state.ts";
import { oncePerSession } from "../../state/once-per-session.ts";

export const sceneryStoreOf = oncePerSession(({ session }: MatchState) => {
  /** Why the open board cannot be illustrated, if it cannot. */
  const obstacle = computed(() => session.drawing.value && whyPlain(session.drawing.value));
  const scenery = computed((): Scenery => {
    const isPlain = look.value === "plain" || session.mode.value !== "play" || obstacle.value;
    return isPlain ? "plain" : sceneryOf(session.scenario.value.game);
  });
  return { obstacle, scenery };
});

/** The value for the `data-scenery` attribute of the element around the board. */
export const useScenery = (): Scenery => sceneryStoreOf(useApp()).scenery.value;
