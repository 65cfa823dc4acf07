import { effect, signal, untracked } from "@preact/signals";
import { FREE_GAME, setResumePoint } from "../../state/resume.ts";
import type { Session } from "../../state/session.ts";

/** Whether the game that was last on screen in this tab is a free one. It is still open behind the other screens. */
export const isFreeGameOpen = signal(false);

/** Keeps a free game for the gallery's Continue card, from the user's first move to the game's end. */
export function rememberFreeGames(session: Session): void {
  effect(() => {
    const [scenario, view] = [session.scenario.value, session.view.value];
    const isFree = !scenario.brief?.puzzle && !session.isTask.value;
    if (session.screen.value === "game" || !isFree) isFreeGameOpen.value = isFree;
    const isPlayed =
      view?.can_undo && session.humanSide.value !== "watch" && !session.definition.value.isRealTime;
    if (isFree && isPlayed)
      untracked(() => setResumePoint(FREE_GAME, view.turn === null ? undefined : scenario));
  });
}
