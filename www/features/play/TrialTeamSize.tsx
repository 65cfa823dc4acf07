import { mostPursuers } from "../../core/wasm-api.ts";
import { useApp } from "../../state/app-state.ts";
import { suitsTeam } from "../../state/trial-team.ts";
import { text } from "../../text/index.ts";
import { NumberStepper } from "../../widgets/controls.tsx";

/** Starts a new game with another number of pursuers, unless the given moves need the present number. */
export function TrialTeamSize() {
  const { session, gameUi } = useApp();
  const [{ trialTeam }, scenario] = [session, session.scenario.value];
  const size = trialTeam.size.value ?? 1;
  const suits = (size: number) =>
    Number.isInteger(size) &&
    size >= 1 &&
    size <= mostPursuers() &&
    suitsTeam(scenario, size, scenario.brief?.given ?? 0);
  const label = text.page.toTry(gameUi.value.sides.pursuer);
  if (!suits(size - 1) && !suits(size + 1)) return null;
  return (
    <div class="trial-team">
      <span aria-hidden="true">{label}</span>
      <NumberStepper
        label={label}
        value={size}
        min={suits(size - 1) ? 1 : size}
        max={mostPursuers()}
        onChange={(size) => {
          if (!suits(size)) return;
          trialTeam.wanted = size;
          session.newGame();
        }}
      />
    </div>
  );
}
