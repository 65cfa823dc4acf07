import { computed, effect, signal, untracked } from "@preact/signals";
import { readAddress } from "../../state/address-bar.ts";
import type { AppState } from "../../state/app-state.ts";
import { oncePerSession } from "../../state/once-per-session.ts";

/**
 * Whether the game on screen came to its end elsewhere, and has arrived as a link. A student's own page, even after
 * a reload, is an entry in the history that the page has written.
 */
export const isHandedInOf = oncePerSession(({ session, adviceStore }: AppState) => {
  const arrivedMoves = signal<string | undefined>();
  effect(() => {
    if (session.visitCount.value < 0) return;
    untracked(() => {
      const [{ fragment, state }, { play, brief }] = [readAddress(), session.scenario.value];
      const isPlayed = (play?.moves?.length ?? 0) > (brief?.given ?? 0);
      arrivedMoves.value = isPlayed && fragment.startsWith("#s=") && !state ? String(play?.moves) : undefined;
    });
  });
  return computed(() => {
    const view = session.view.value;
    const isOver =
      view?.turn === null || view?.repeated === true || adviceStore.advice.value?.escaped === true;
    return isOver && arrivedMoves.value === String(session.moves.value);
  });
});
