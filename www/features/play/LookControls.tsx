import { useApp } from "../../state/app-state.ts";
import { hasSound, look, setLook, setSound } from "../../state/look.ts";
import { text } from "../../text/index.ts";
import { Field, SegmentedControl } from "../../widgets/controls.tsx";
import { sceneryStoreOf } from "./scenery.ts";

export function LookControls() {
  const { obstacle } = sceneryStoreOf(useApp());
  return (
    <>
      <Field label={text.look.look}>
        <SegmentedControl
          label={text.look.look}
          options={text.look.looks}
          value={look.value}
          onChange={setLook}
        />
        {look.value === "illustrated" && obstacle.value && (
          <p class="why-plain">{text.look.whyPlain[obstacle.value]}</p>
        )}
      </Field>
      <Field label={text.look.sound}>
        <SegmentedControl
          label={text.look.sound}
          options={text.look.sounds}
          value={hasSound.value ? "on" : "off"}
          onChange={(choice) => setSound(choice === "on")}
        />
      </Field>
    </>
  );
}
