import { useParts } from "../app/parts.ts";
import { Field, Segments } from "./controls.tsx";

export function Players() {
  const { lab, panel } = useParts();
  const seat = lab.seat.value;
  return (
    <>
      <Field label="You play">
        <Segments
          label="You play"
          options={{ ...panel.value.sides, both: "Both", watch: "Watch" }}
          value={seat}
          onChange={(you) => lab.setPlayers({ you })}
        />
      </Field>
      {seat !== "both" && (
        <Field label={seat === "watch" ? "Players" : "Opponent"}>
          <Segments
            label="Opponent"
            options={{ perfect: "Perfect", greedy: "Greedy", random: "Random" }}
            value={lab.opponent.value}
            onChange={(opponent) => lab.setPlayers({ opponent })}
          />
        </Field>
      )}
    </>
  );
}
