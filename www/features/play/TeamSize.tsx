import type { Game } from "../../core/types.ts";
import { mostPursuers } from "../../core/wasm-api.ts";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { Field, NumberStepper } from "../../widgets/controls.tsx";

interface Props {
  label: string;
  fewestMeaning: string;
  /** Absent if the solver is to find the fewest. */
  given: number | undefined;
  rulesFor: (count: number | undefined) => Partial<Game>;
}

/** The control for the number of pursuers. Its Fewest button is hidden with the verdict, which it would reveal. */
export function TeamSize({ label, fewestMeaning, given, rulesFor }: Props) {
  const { session } = useApp();
  const count = given ?? session.pursuers.value;
  // The prompt has the control for a team on trial.
  if (session.trialTeam.size.value) return null;
  return (
    <Field label={label}>
      <NumberStepper
        label={label}
        value={count}
        placeholder="?"
        min={1}
        max={mostPursuers()}
        onChange={(count) => session.setRules(rulesFor(count))}
      />
      <button
        type="button"
        hidden={!session.allows("verdict")}
        aria-pressed={given === undefined}
        title={fewestMeaning}
        onClick={() =>
          // Fixing the number that is in use leaves the game as it is.
          given === undefined
            ? session.setRules(rulesFor(count), session.scenario.value.play)
            : session.setRules(rulesFor(undefined))
        }
      >
        {text.page.fewest}
      </button>
    </Field>
  );
}
