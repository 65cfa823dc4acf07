import { Field, IconButton, NumberInput, Segments, Stepper } from "../../ui/controls.tsx";
import { Chances } from "./Chances.tsx";
import { Comparison } from "./Comparison.tsx";
import { Extensions } from "./Extensions.tsx";
import { LawInput } from "./inputs.tsx";
import { usePost } from "./post.ts";
import { amount, lawText, percent } from "./words.ts";

export function Sidebar() {
  const { lab, desk } = usePost();
  const [seat, game] = [lab.seat.value === "both" ? "watch" : lab.seat.value, desk.game.value];
  return (
    <>
      <div class="settings">
        <Field label="You play">
          <Segments
            label="You play"
            options={{ evader: "Intruder", pursuer: "Patroller", watch: "Designer" }}
            value={seat}
            onChange={(you) => lab.setPlayers({ you })}
          />
        </Field>
        {seat === "pursuer" && (
          <Field label="You set">
            <Segments
              label="You set"
              options={{ route: "A route", chances: "The chances" }}
              value={desk.pen.value}
              onChange={(pen) => (desk.pen.value = pen)}
            />
          </Field>
        )}
        {seat === "evader" && (game.access?.length ?? 0) > 1 && (
          <Field label="Your door">
            <select
              aria-label="Your door"
              value={desk.door.value}
              onChange={({ currentTarget }) => (desk.door.value = currentTarget.selectedIndex)}
            >
              {game.access?.map(({ node }, door) => (
                <option key={door} value={door}>
                  {desk.name(node)}
                </option>
              ))}
            </select>
          </Field>
        )}
        {seat === "pursuer" && desk.pen.value === "chances" && <Chances />}
        <Field label="Memory">
          <Stepper
            label="Memory"
            value={game.memory ?? 1}
            min={game.wait ? 0 : 1}
            onChange={(memory) => desk.changeMoves({ memory })}
          />
          <span class="quiet aside">nodes it remembers</span>
        </Field>
      </div>
      <Targets isEditable={seat === "watch"} />
      <Comparison />
      <Extensions />
    </>
  );
}

function Targets({ isEditable }: { isEditable: boolean }) {
  const { desk } = usePost();
  const [targets, capture] = [desk.targets.value, desk.answer.value?.capture];
  return (
    <div class="study targets" tabIndex={0} role="group" aria-label="Targets">
      <table>
        <thead>
          <tr>
            <th>Target</th>
            <th>Value</th>
            {isEditable && <th>To a thief</th>}
            <th>Time</th>
            <th>{isEditable ? <span class="visually-hidden">Remove</span> : "Caught"}</th>
          </tr>
        </thead>
        <tbody>
          {targets.map(({ node, value = 1, intruder_value, time }, index) => {
            const name = desk.name(node);
            return isEditable ? (
              <tr key={node} class={node === desk.selected.value ? "chosen" : undefined}>
                <th>{name}</th>
                <td>
                  <NumberInput
                    label={`Value of ${name}`}
                    value={value}
                    min={0}
                    step="any"
                    onChange={(value) => desk.edit(index, { value })}
                  />
                </td>
                <td>
                  <NumberInput
                    label={`Intruder's value of ${name}`}
                    value={intruder_value}
                    placeholder={amount(value)}
                    min={0}
                    step="any"
                    onChange={(intruder_value) => desk.edit(index, { intruder_value })}
                  />
                </td>
                <td>
                  <LawInput
                    label={`Time of ${name}`}
                    value={time}
                    onChange={(time) => desk.edit(index, { time })}
                  />
                </td>
                <td>
                  <IconButton
                    icon="close"
                    label={`Remove ${name}`}
                    disabled={targets.length === 1}
                    onClick={() => desk.remove(index)}
                  />
                </td>
              </tr>
            ) : (
              <tr key={node}>
                <th>{name}</th>
                <td>
                  {amount(value)}
                  {intruder_value !== undefined &&
                    intruder_value !== value &&
                    ` (${amount(intruder_value)} to a thief)`}
                </td>
                <td>{lawText(time)}</td>
                <td>{capture?.[index] === undefined ? "" : percent(capture[index])}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
