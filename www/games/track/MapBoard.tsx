import { useComputed } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useParts } from "../../app/parts.ts";
import { positionWords } from "../../ui/narration.ts";
import { Gestures } from "./gestures.ts";
import { showMap } from "./map-canvas.ts";
import { type Shading, shadingOf } from "./shading.ts";
import { useWorkshop } from "./workshop.ts";

export function MapBoard() {
  const parts = useParts();
  const { editor, overlays } = useWorkshop();
  const canvas = useRef<HTMLCanvasElement>(null);
  const gestures = useMemo(() => new Gestures(parts, editor), [parts, editor]);
  const shading = useComputed(() =>
    shadingOf(overlays.shown.value, {
      marks: parts.lab.view.value?.marks ?? [],
      width: editor.width.value,
      chart: overlays.chart.value,
      regions: overlays.regions.value,
    }),
  );
  useEffect(() => {
    const ended = new AbortController();
    if (canvas.current) showMap(canvas.current, parts, editor, gestures, shading, ended.signal);
    ended.signal.addEventListener("abort", overlays.follow());
    return () => ended.abort();
  }, [parts, editor, overlays, gestures, shading]);

  const cell = gestures.cursor.value ?? gestures.hovered.value;
  const said =
    cell &&
    `${cell.join(",")}: ${editor.painted.value.walls(...cell) ? "wall" : (shading.value.words(...cell) ?? "")}`;
  const pointer = gestures.isOverPiece.value ? "grab" : !parts.lab.isEditing.value ? "pointer" : "crosshair";
  return (
    <>
      <div class="board">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label="Board"
          aria-describedby="position"
          style={{ cursor: pointer }}
        />
        <p id="position" class="visually-hidden">
          {positionWords(parts)} Arrow keys move. With Shift they move a cursor, and Enter goes there.
        </p>
        <p id="cursor" class="readout" aria-live={gestures.cursor.value ? "polite" : "off"}>
          {said}
        </p>
      </div>
      <Legend shading={shading.value} />
    </>
  );
}

function Legend({ shading }: { shading: Shading }) {
  const { editor, overlays } = useWorkshop();
  const lacksTimes = overlays.shown.value === "time" && overlays.chart.value?.rounds === null;
  return (
    <ul class="legend map" aria-label="Legend">
      {shading.legend.length > 1 && (
        <li>With the {overlays.fixed.value === "pursuer" ? "evader" : "pursuer"} here:</li>
      )}
      {shading.legend.map(({ shade: [colour, opacity], text }) => (
        <li key={text}>
          <span class="zone" style={{ background: `var(--${colour})`, opacity }} /> {text}
        </li>
      ))}
      {!!editor.game.value.no_go?.length && (
        <li>
          <span class="zone no-go" /> closed to the pursuer
        </li>
      )}
      {overlays.shown.value === "speeds" && overlays.regions.value.length === 0 && (
        <li>(The speeds are being solved.)</li>
      )}
      {lacksTimes && <li>(Escape times need a lower resolution.)</li>}
    </ul>
  );
}
