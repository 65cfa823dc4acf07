import { useGame, useParts } from "../../app/parts.ts";
import { mostPursuers } from "../../core/rules.ts";
import { Field, Segments, Stepper } from "../../ui/controls.tsx";

export function Settings() {
  const { lab } = useParts();
  const game = useGame("search");
  const { sight = { range: 1 }, target_speed, start } = game;
  const searchers = game.searchers ?? start?.length ?? lab.pursuers.value;
  const isFewest = game.searchers === undefined && !start;
  const range = typeof sight === "object" && "range" in sight ? sight.range : undefined;
  const placed = (lab.view.value?.pieces ?? []).flatMap(({ side, place }) =>
    side === "pursuer" && place !== null ? [place] : [],
  );
  return (
    <>
      <Field label="Searchers">
        <Stepper
          label="Searchers"
          value={searchers}
          placeholder="?"
          min={1}
          max={mostPursuers()}
          onChange={(searchers) => lab.setRules({ searchers, start: undefined })}
        />
        <button
          type="button"
          aria-pressed={isFewest}
          title="Use the fewest searchers who can clear the board"
          onClick={() =>
            isFewest
              ? lab.setRules({ searchers }, lab.scenario.value.play)
              : lab.setRules({ searchers: undefined, start: undefined })
          }
        >
          Fewest
        </button>
      </Field>
      <Field label="Sight">
        <Stepper
          label="Range of sight"
          value={range}
          placeholder="–"
          min={0}
          onChange={(range) => lab.setRules({ sight: { range } })}
        />
        <button
          type="button"
          aria-pressed={sight === "straight"}
          onClick={() => lab.setRules({ sight: sight === "straight" ? undefined : "straight" })}
        >
          Straight
        </button>
      </Field>
      <details>
        <summary>More rules</summary>
        <Field label="Target speed">
          <Stepper
            label="Target speed"
            value={target_speed}
            placeholder="any"
            min={0}
            onChange={(target_speed) => lab.setRules({ target_speed })}
          />
          <button
            type="button"
            aria-pressed={target_speed === undefined}
            onClick={() => lab.setRules({ target_speed: target_speed === undefined ? 1 : undefined })}
          >
            Any
          </button>
        </Field>
        <Field label="It runs">
          <Segments
            label="The target runs"
            options={{ during_move: "As you move", after_move: "Afterwards" }}
            value={game.recontamination ?? "during_move"}
            onChange={(recontamination) => lab.setRules({ recontamination })}
          />
        </Field>
        <Field label="Start">
          <button
            type="button"
            aria-pressed={start !== undefined}
            disabled={!start && placed.length !== searchers}
            onClick={() => lab.setRules({ start: start ? undefined : placed })}
          >
            {start ? "Fixed" : "Fix where they stand"}
          </button>
        </Field>
      </details>
    </>
  );
}
