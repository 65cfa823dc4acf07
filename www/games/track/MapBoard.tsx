import { useComputed } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useParts } from "../../app/parts.ts";
import { text } from "../../text/index.ts";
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
    `${cell.join(",")}: ${editor.painted.value.walls(...cell) ? text.editor.wall : (shading.value.words(...cell) ?? "")}`;
  const pointer = gestures.isOverPiece.value ? "grab" : !parts.lab.isEditing.value ? "pointer" : "crosshair";
  return (
    <>
      <div class="board">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label={text.track.board}
          aria-describedby="position"
          style={{ cursor: pointer }}
        />
        <p id="position" class="visually-hidden">
          {text.track.keysInBrief(positionWords(parts))}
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
    <ul class="legend map" aria-label={text.track.legend}>
      {shading.legend.length > 1 && <li>{text.track.withOtherHere(overlays.fixed.value)}</li>}
      {shading.legend.map(({ shade: [colour, opacity], text: meaning }) => (
        <li key={meaning}>
          <span class="zone" style={{ background: `var(--${colour})`, opacity }} /> {meaning}
        </li>
      ))}
      {!!editor.game.value.no_go?.length && (
        <li>
          <span class="zone no-go" /> {text.track.closedToPursuer}
        </li>
      )}
      {overlays.shown.value === "speeds" && overlays.regions.value.length === 0 && (
        <li>{text.track.speedsAreBeingSolved}</li>
      )}
      {lacksTimes && <li>{text.track.timesUnknown}</li>}
    </ul>
  );
}
