// Decides which sounds a change of position makes.
import type { ReadonlySignal } from "@preact/signals";
import { showsCapture } from "../../canvas/illustrated/painter.ts";
import type { Sound } from "../../canvas/sounds.ts";
import { lazyModule } from "../../core/lazy-modules.ts";
import type { Scene } from "../../core/types.ts";
import { hasSound } from "../../state/look.ts";
import type { Session } from "../../state/session.ts";

const sounds = lazyModule(() => import("../../canvas/sounds.ts"));

/** An effect. Only a move forwards makes a sound: opening a game and undoing are silent. */
export function soundCues(session: Session, scene: ReadonlySignal<Scene>): () => void {
  let before: { game: number; cursor: number; places: string; isCaught: boolean } | undefined;
  return () => {
    const view = session.view.value;
    const now = view && {
      game: session.openCount.value,
      cursor: view.cursor,
      places: String(view.pieces.map(({ place }) => place)),
      isCaught: showsCapture(scene.value),
    };
    const earlier = before;
    before = now;
    if (!hasSound.peek() || !now || earlier?.game !== now.game || now.cursor <= earlier.cursor) return;
    const cues: Record<Sound, boolean> = {
      move: now.places !== earlier.places,
      capture: now.isCaught && !earlier.isCaught,
      win: view.winner === session.humanSide.peek(),
    };
    const due = (Object.keys(cues) as Sound[]).filter((sound) => cues[sound]);
    void sounds.load().then((player) => due.forEach((sound) => player?.playSound(sound)));
  };
}
