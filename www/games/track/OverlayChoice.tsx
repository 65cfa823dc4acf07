import { text } from "../../text/index.ts";
import { Field, Segments } from "../../ui/controls.tsx";
import { useWorkshop } from "./workshop.ts";

export function OverlayChoice() {
  const { overlays } = useWorkshop();
  if (!overlays.isOffered.value) return null;
  return (
    <>
      <Field label={text.track.show}>
        <Segments
          label={text.track.overlay}
          options={{
            sight: text.track.sight,
            winner: text.track.winner,
            time: text.track.time,
            speeds: text.track.speeds,
          }}
          value={overlays.shown.value}
          onChange={(shown) => (overlays.chosen.value = shown)}
        />
      </Field>
      {overlays.shown.value !== "sight" && (
        <Field label={text.track.forEach}>
          <Segments
            label={text.track.forEach}
            options={{ pursuer: text.track.evaderCell, evader: text.track.pursuerCell }}
            value={overlays.fixed.value}
            onChange={(fixed) => (overlays.fixed.value = fixed)}
          />
        </Field>
      )}
    </>
  );
}
