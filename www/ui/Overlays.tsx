import type { Signal } from "@preact/signals";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { Field } from "./controls.tsx";

export function Overlays() {
  const { lab, coaching, panel } = useParts();
  const { values, zones } = panel.value.overlays(lab.scenario.value.game);
  if (!values && !zones) return null;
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
    <Field label={text.page.show}>
      {values && toggle(text.page.moveValues, coaching.showValues)}
      {zones && toggle(text.page.safeNodes, coaching.showZones)}
    </Field>
  );
}

const MARKS = { seen: text.page.seenNow, clean: "clean", dirty: text.page.dirtyMeaning };

export function Legend() {
  const { lab, coaching, panel } = useParts();
  const [{ game }, view] = [lab.scenario.value, lab.view.value];
  const whereabouts = panel.value.whereaboutsMeaning?.(game);
  const offered = panel.value.overlays(game);
  return (
    <ul class="legend" aria-label={text.page.legend}>
      {view?.marks.length
        ? Object.entries(MARKS).map(([mark, meaning]) => (
            <li key={mark}>
              <span class={`zone ${mark}`} /> {meaning}
            </li>
          ))
        : null}
      {whereabouts && (
        <li>
          <span class={`zone ${view?.trail.length ? "trail" : "whereabouts"}`} />{" "}
          {view?.trail.length ? text.page.trailMeaning : whereabouts}
        </li>
      )}
      {offered.values && coaching.showValues.value && (
        <>
          <li>
            <span class="value">3</span> {panel.value.valuesMeaning?.(game)}
          </li>
          <li>
            <span class="value best">2</span> {text.page.aBestMove}
          </li>
        </>
      )}
      {offered.zones &&
        coaching.showZones.value &&
        Object.entries(panel.value.zones ?? {}).map(([zone, meaning]) => (
          <li key={zone}>
            <span class={`zone ${zone}`} /> {meaning}
          </li>
        ))}
    </ul>
  );
}
