import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { Field, Segments } from "./controls.tsx";

export function Players() {
  const { lab, panel } = useParts();
  const seat = lab.seat.value;
  const hasOpponent =
    seat === "pursuer" ? panel.value.hasEvaderOpponent(lab.scenario.value.game) : seat !== "both";
  return (
    <>
      <Field label={text.page.youPlay}>
        <Segments
          label={text.page.youPlay}
          options={panel.value.seatNames(lab.scenario.value.game)}
          value={seat}
          onChange={(you) => lab.setPlayers({ you })}
        />
      </Field>
      {hasOpponent && (
        <Field label={seat === "watch" ? text.page.players : text.page.opponent}>
          <Segments
            label={text.page.opponent}
            options={{ perfect: text.page.perfect, greedy: text.page.greedy, random: text.page.random }}
            value={lab.opponent.value}
            onChange={(opponent) => lab.setPlayers({ opponent })}
          />
        </Field>
      )}
    </>
  );
}
