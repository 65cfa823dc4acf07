import { useGame, useParts } from "../../app/parts.ts";
import { text } from "../../text/index.ts";
import { Field, Segments, Stepper } from "../../ui/controls.tsx";
import { TeamSize } from "../TeamSize.tsx";
import { hasChance, isUnseen } from "./kinds.ts";

/** The largest whole number that a scenario holds. */
const FASTEST = 2 ** 32 - 1;

/** Lazy cops and a fast robber exist only against the clever robber in plain sight. */
const PLAIN_MOVES = { moving: undefined, robber_speed: undefined, algorithm: undefined };

export function Settings() {
  const { lab } = useParts();
  const game = useGame("cops");
  const isChanged = game.moving !== undefined || game.robber_speed !== undefined;
  return (
    <>
      <TeamSize
        label={text.cops.cops}
        fewestMeaning={text.cops.fewestMeaning}
        given={game.cops}
        rulesFor={(cops) => ({ cops })}
      />
      <Field label={text.cops.robber}>
        <Segments
          label={text.cops.theRobberIs}
          options={{ adversarial: text.cops.clever, drunk: text.cops.drunk }}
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
      <Field label={text.cops.sight}>
        <Segments
          label={text.cops.sight}
          options={{ seen: text.cops.seen, unseen: text.cops.unseen }}
          value={isUnseen(game) ? "unseen" : "seen"}
          onChange={(sight) =>
            lab.setRules(sight === "seen" ? { visible: undefined } : { visible: false, ...PLAIN_MOVES })
          }
        />
      </Field>
      <Field label={text.cops.standOn}>
        <Segments
          label={text.cops.standOn}
          options={{ nodes: text.cops.nodes, edges: text.cops.edges }}
          value={game.on ?? "nodes"}
          onChange={(on) => lab.setRules({ on: on === "nodes" ? undefined : on })}
        />
      </Field>
      <details hidden={hasChance(game)}>
        <summary>
          {text.cops.moreRules}
          {isChanged && <span class="tag">{text.cops.changed}</span>}
        </summary>
        <Field label={text.cops.copsMoving}>
          <Stepper
            label={text.cops.copsMovingInRound}
            value={game.moving}
            placeholder={text.cops.all}
            min={1}
            max={FASTEST}
            onChange={(moving) => lab.setRules({ moving })}
          />
          <button
            type="button"
            aria-pressed={game.moving === undefined}
            onClick={() => lab.setRules({ moving: game.moving ? undefined : 1 })}
          >
            {text.cops.allLabel}
          </button>
        </Field>
        <Field label={text.cops.robberSpeed}>
          <Stepper
            label={text.cops.robberSpeed}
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
