import { useParts } from "../app/parts.ts";
import { mostPursuers } from "../core/rules.ts";
import type { Game } from "../core/types.ts";
import { text } from "../text/index.ts";
import { Field, Stepper } from "../ui/controls.tsx";

interface Props {
  label: string;
  fewestMeaning: string;
  /** Absent if the solver is to find the fewest. */
  given: number | undefined;
  rulesFor: (count: number | undefined) => Partial<Game>;
}

/** How many pursuers there are. That they are the fewest would give a hidden verdict away. */
export function TeamSize({ label, fewestMeaning, given, rulesFor }: Props) {
  const { lab } = useParts();
  const count = given ?? lab.pursuers.value;
  return (
    <Field label={label}>
      <Stepper
        label={label}
        value={count}
        placeholder="?"
        min={1}
        max={mostPursuers()}
        onChange={(count) => lab.setRules(rulesFor(count))}
      />
      <button
        type="button"
        hidden={!lab.allows("verdict")}
        aria-pressed={given === undefined}
        title={fewestMeaning}
        onClick={() =>
          // Fixing the number that is in use leaves the game as it is.
          given === undefined
            ? lab.setRules(rulesFor(count), lab.scenario.value.play)
            : lab.setRules(rulesFor(undefined))
        }
      >
        {text.page.fewest}
      </button>
    </Field>
  );
}
