import type { Signal } from "@preact/signals";
import { useParts } from "../app/parts.ts";
import { Field } from "./controls.tsx";

export function Overlays() {
  const { lab, coaching } = useParts();
  const toggle = (label: string, shown: Signal<boolean>) => (
    <button
      type="button"
      aria-pressed={shown.value}
      disabled={lab.solver.table.value.state === "missing"}
      onClick={() => (shown.value = !shown.value)}
    >
      {label}
    </button>
  );
  return (
    <Field label="Show">
      {toggle("Move values", coaching.showValues)}
      {toggle("Safe nodes", coaching.showZones)}
    </Field>
  );
}

export function Legend() {
  const { coaching, panel } = useParts();
  const { zones, valuesMeaning } = panel.value;
  return (
    <ul class="legend" aria-label="Legend">
      {coaching.showValues.value && (
        <>
          <li>
            <span class="value">3</span> {valuesMeaning}
          </li>
          <li>
            <span class="value best">2</span> a best move
          </li>
        </>
      )}
      {coaching.showZones.value &&
        Object.entries(zones).map(([zone, meaning]) => (
          <li key={zone}>
            <span class={`zone ${zone}`} /> {meaning}
          </li>
        ))}
    </ul>
  );
}
