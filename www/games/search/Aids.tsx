// The solver's plan: from the start or from here, played, paused and scrubbed.
import { useParts } from "../../app/parts.ts";

export function Aids() {
  const { lab, computer } = useParts();
  const { cursor = 0, length = 0, turn = null } = lab.view.value ?? {};
  const hasPlan =
    lab.solver.table.value.state === "ready" && typeof lab.solver.verdict.value.best?.value === "number";
  const isReplaying = computer.replaying.value;
  return (
    <div class="aids">
      <div class="buttons">
        <button type="button" disabled={!hasPlan} onClick={() => void computer.finish(true)}>
          Show the best plan
        </button>
        <button
          type="button"
          disabled={!hasPlan || turn === null}
          onClick={() => void computer.finish(false)}
        >
          Finish it for me
        </button>
      </div>
      <div class="buttons">
        <button
          type="button"
          aria-label={isReplaying ? "Pause the replay" : "Replay"}
          disabled={cursor === length}
          onClick={() => (computer.replaying.value = !isReplaying)}
        >
          {isReplaying ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          aria-label="Position in the moves"
          min={0}
          max={length}
          value={cursor}
          disabled={length === 0}
          onInput={({ currentTarget }) => {
            computer.replaying.value = false;
            lab.act((match) => match.jump(currentTarget.valueAsNumber));
          }}
        />
      </div>
    </div>
  );
}
