import { useSignal } from "@preact/signals";
import { Flame } from "lucide";
import { useEffect } from "preact/hooks";
import type { Scenario } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { BackgroundJobs } from "../../state/background-jobs.ts";
import { starsOf } from "../../state/progress.ts";
import { text } from "../../text/index.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { FeatureCard } from "../common/FeatureCard.tsx";
import { dailyId, streak, today } from "./daily.ts";
import { generatePuzzle, openPuzzle } from "./puzzle-links.ts";
import { Stars } from "./Stars.tsx";

const words = text.puzzles;

export function DailyCard() {
  const { games } = useApp().session;
  const [id, scenario] = [dailyId(today()), useSignal<Scenario | undefined>(undefined)];
  useEffect(() => {
    const jobs = new BackgroundJobs();
    // The card works without its picture, and opening the puzzle reports any failure.
    generatePuzzle(id, jobs).then(
      (made) => (scenario.value = made),
      () => undefined,
    );
    return () => jobs.stop("dailyPuzzle");
  }, [id]);
  const [{ goal, par } = {}, stars, days] = [scenario.value?.brief, starsOf(`puzzle:${id}`), streak()];
  return (
    <FeatureCard
      above={words.today}
      title={goal ? words.goal(goal, par ?? undefined) : words.newEveryDay}
      picture={scenario.value}
      action={stars > 0 ? words.playAgain : words.tryIt}
      onClick={() => openPuzzle(id)}
    >
      {stars > 0 ? (
        <Stars count={stars} />
      ) : (
        days === 0 && scenario.value && games[scenario.value.game.kind].title
      )}
      {days > 0 && (
        <span class="streak">
          <Icon of={Flame} /> {words.streak(days)}
        </span>
      )}
    </FeatureCard>
  );
}
