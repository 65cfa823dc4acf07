import { useParts } from "../app/parts.ts";
import { Field, Segments } from "./controls.tsx";

export function Players() {
  const { lab, panel } = useParts();
  const seat = lab.seat.value;
  const titles = { ...panel.value.sides, both: "Both", watch: "Watch" };
  const seats = panel.value.seats(lab.scenario.value.game);
  const hasOpponent =
    seat === "pursuer" ? panel.value.hasEvaderOpponent(lab.scenario.value.game) : seat !== "both";
  return (
    <>
      <Field label="You play">
        <Segments
          label="You play"
          options={Object.fromEntries(seats.map((seat) => [seat, titles[seat]])) as typeof titles}
          value={seat}
          onChange={(you) => lab.setPlayers({ you })}
        />
      </Field>
      {hasOpponent && (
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
