import { useSignal } from "@preact/signals";
import { Swords } from "lucide";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { LazyShareDialog } from "./lazy-share.ts";

/** "Beat my board" for a free game. A teacher's task has none, since the link would lift its restrictions. */
export function ChallengeButton() {
  const { session, gameUi } = useApp();
  const isOpen = useSignal(false);
  const side = session.humanSide.value;
  const hasGoal = (side === "pursuer" || side === "evader") && gameUi.value.goals?.[side];
  if (!hasGoal || !session.view.value || session.scenario.value.brief) return null;
  return (
    <>
      <ToolButton
        icon={Swords}
        label={text.puzzles.beatMyBoard}
        aria-haspopup="dialog"
        onClick={() => (isOpen.value = true)}
      />
      {isOpen.value && <LazyShareDialog onClose={() => (isOpen.value = false)} />}
    </>
  );
}
