import { useGame, useParts } from "../../app/parts.ts";
import { Field, NumberInput, Segments, Stepper } from "../../ui/controls.tsx";
import { useWorkshop } from "./workshop.ts";

export function Settings() {
  const { lab } = useParts();
  const { overlays, editor } = useWorkshop();
  const game = useGame("track");
  const { max_range, min_range = 0 } = game;
  return (
    <>
      <Field label="Show">
        <Segments
          label="Overlay"
          options={{ sight: "Sight", winner: "Winner", time: "Time", speeds: "Speeds" }}
          value={overlays.shown.value}
          onChange={(shown) => (overlays.shown.value = shown)}
        />
      </Field>
      {overlays.shown.value !== "sight" && (
        <Field label="For each">
          <Segments
            label="For each"
            options={{ pursuer: "Evader cell", evader: "Pursuer cell" }}
            value={overlays.fixed.value}
            onChange={(fixed) => (overlays.fixed.value = fixed)}
          />
        </Field>
      )}
      <Field label="Pursuer speed">
        <Stepper
          label="Pursuer speed"
          value={game.pursuer_speed ?? 1}
          min={1}
          onChange={(pursuer_speed) => lab.setRules({ pursuer_speed })}
        />
      </Field>
      <Field label="Evader speed">
        <Stepper
          label="Evader speed"
          value={game.evader_speed ?? 1}
          min={1}
          onChange={(evader_speed) => lab.setRules({ evader_speed })}
        />
      </Field>
      <details>
        <summary>More rules</summary>
        <Field label="Steps">
          <Segments
            label="Steps"
            options={{ 4: "Straight", 8: "Diagonal too" }}
            value={game.neighbors === 8 ? "8" : "4"}
            onChange={(neighbors) => lab.setRules({ neighbors: Number(neighbors) })}
          />
        </Field>
        <Field label="Sees from, to">
          <NumberInput
            label="Least range"
            value={min_range}
            min={0}
            step="any"
            onChange={(min_range) => lab.setRules({ min_range })}
          />
          <NumberInput
            label="Greatest range"
            value={max_range}
            placeholder="any"
            min={0}
            step="any"
            onChange={(max_range) => lab.setRules({ max_range })}
          />
          <button
            type="button"
            aria-pressed={max_range === undefined}
            onClick={() =>
              lab.setRules({
                max_range:
                  max_range === undefined ? min_range + Math.ceil(editor.width.value / 3) : undefined,
              })
            }
          >
            No limit
          </button>
        </Field>
        <Field label="Blind rounds">
          <Stepper
            label="Blind rounds"
            value={game.blind_rounds ?? 0}
            min={0}
            onChange={(blind_rounds) => lab.setRules({ blind_rounds })}
          />
        </Field>
        <Field label="Safe pursuer">
          <Segments
            label="The pursuer's second aim"
            options={{ stay_near: "Stays near", move_little: "Moves little" }}
            value={game.aim ?? "stay_near"}
            onChange={(aim) => lab.setRules({ aim }, lab.scenario.value.play)}
          />
        </Field>
      </details>
    </>
  );
}
