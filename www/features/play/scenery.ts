// The scenery in which the open scenario is shown.
import { computed, effect } from "@preact/signals";
import { lazyThemes, needsLazyThemes } from "../../canvas/looks.ts";
import { type Scenery, sceneryOf, whyPlain } from "../../canvas/scenery.ts";
import { useApp } from "../../state/app-state.ts";
import { look } from "../../state/look.ts";
import type { MatchState } from "../../state/match-state.ts";
import { oncePerSession } from "../../state/once-per-session.ts";

const isUnavailable = () => !lazyThemes.loaded.value && lazyThemes.problem.value !== undefined;

export const sceneryStoreOf = oncePerSession(({ session }: MatchState) => {
  const { drawing } = session;
  /** Why the open board cannot be illustrated, if it cannot. */
  const obstacle = computed(() => drawing.value && whyPlain(drawing.value));
  const wanted = computed((): Scenery => {
    const isPlain = look.value === "plain" || session.mode.value !== "play" || obstacle.value;
    return isPlain ? "plain" : sceneryOf(session.scenario.value.game);
  });
  const isLazy = computed(() => needsLazyThemes(drawing.value, wanted.value));
  effect(() => {
    if (isLazy.value) void lazyThemes.load();
  });
  const scenery = computed(() => (isLazy.value && isUnavailable() ? "plain" : wanted.value));
  return { obstacle, scenery };
});

/** The value for the `data-scenery` attribute of the element around the board. */
export const useScenery = (): Scenery => sceneryStoreOf(useApp()).scenery.value;
