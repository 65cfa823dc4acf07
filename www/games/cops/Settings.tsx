import { useGame, useParts } from "../../app/parts.ts";
import { mostPursuers } from "../../core/rules.ts";
import { Field, Segments, Stepper } from "../../ui/controls.tsx";
import { hasChance, isUnseen } from "./words.ts";

/** The largest whole number that a scenario holds. */
const FASTEST = 2 ** 32 - 1;

/** Lazy cops and a fast robber exist only against the clever robber in plain sight. */
const PLAIN_MOVES = { moving: undefined, robber_speed: undefined, algorithm: undefined };

export function Settings() {
  const { lab } = useParts();
  const game = useGame("cops");
  const cops = game.cops ?? lab.pursuers.value;
  const isChanged = game.moving !== undefined || game.robber_speed !== undefined;
  return (
    <>
      <Field label="Cops">
        <Stepper
          label="Cops"
          value={cops}
          placeholder="?"
          min={1}
          max={mostPursuers()}
          onChange={(cops) => lab.setRules({ cops })}
        />
        <button
          type="button"
          aria-pressed={game.cops === undefined}
          title="Use the fewest cops who can win"
          onClick={() =>
            // Fixing the number that is in use leaves the game as it is.
            game.cops === undefined
              ? lab.setRules({ cops }, lab.scenario.value.play)
              : lab.setRules({ cops: undefined })
          }
        >
          Fewest
        </button>
      </Field>
      <Field label="Robber">
        <Segments
          label="The robber is"
          options={{ adversarial: "Clever", drunk: "Drunk" }}
          value={game.robber ?? "adversarial"}
          onChange={(robber) => {
            if (robber === "drunk")
              lab.setRules(
                { robber, ...PLAIN_MOVES },
                { you: lab.seat.value === "watch" ? "watch" : "pursuer" },
              );
            else lab.setRules({ robber: undefined });
          }}
        />
      </Field>
      <Field label="Sight">
        <Segments
          label="Sight"
          options={{ seen: "Seen", unseen: "Unseen" }}
          value={isUnseen(game) ? "unseen" : "seen"}
          onChange={(sight) =>
            lab.setRules(sight === "seen" ? { visible: undefined } : { visible: false, ...PLAIN_MOVES })
          }
        />
      </Field>
      <Field label="Stand on">
        <Segments
          label="Stand on"
          options={{ nodes: "Nodes", edges: "Edges" }}
          value={game.on ?? "nodes"}
          onChange={(on) => lab.setRules({ on: on === "nodes" ? undefined : on })}
        />
      </Field>
      <details hidden={hasChance(game)}>
        <summary>More rules{isChanged && <span class="tag">changed</span>}</summary>
        <Field label="Cops moving">
          <Stepper
            label="Cops moving in a round"
            value={game.moving}
            placeholder="all"
            min={1}
            max={FASTEST}
            onChange={(moving) => lab.setRules({ moving })}
          />
          <button
            type="button"
            aria-pressed={game.moving === undefined}
            onClick={() => lab.setRules({ moving: game.moving ? undefined : 1 })}
          >
            All
          </button>
        </Field>
        <Field label="Robber speed">
          <Stepper
            label="Robber speed"
            value={game.robber_speed ?? 1}
            min={1}
            max={FASTEST}
            onChange={(speed) => lab.setRules({ robber_speed: speed === 1 ? undefined : speed })}
          />
        </Field>
      </details>
    </>
  );
}
