import { computed, signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { complain } from "../app/notice.ts";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { NumberInput } from "../ui/controls.tsx";
import { type MapDesk, showWalls } from "./map-canvas.ts";
import { ShapeTools } from "./ShapeTools.tsx";
import { type Layer, rowsOf, Strokes, wallsOf } from "./strokes.ts";
import type { Studio } from "./studio.ts";
import { Workbench } from "./Workbench.tsx";

/** Rust has the real limit. This one only keeps a typed size from taking memory first. */
const LONGEST_SIDE = 2000;

function deskFor(studio: Studio): MapDesk {
  const rows = computed(() => studio.easel.value?.map ?? []);
  const layer = computed((): Layer => {
    const [width, height] = [rows.value[0]?.length ?? 1, rows.value.length];
    const commit: Layer["commit"] = (walls) => studio.apply({ map: rowsOf(walls, width, height) });
    return { width, covers: wallsOf(rows.value), spared: [], commit };
  });
  return { rows, strokes: new Strokes(layer), cursor: signal() };
}

export function MapEditor() {
  const parts = useParts();
  const desk = useMemo(() => deskFor(parts.studio), [parts]);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const ended = new AbortController();
    if (canvas.current) showWalls(canvas.current, parts, desk, ended.signal);
    return () => ended.abort();
  }, [parts, desk]);

  const [rows, cell] = [desk.rows.value, desk.cursor.value];
  const [width, height] = [rows[0]?.length ?? 1, rows.length];
  function resize(across: number, down: number): void {
    if (Math.min(across, down) < 1 || Math.max(across, down) > LONGEST_SIDE)
      complain(text.editor.sideRange(LONGEST_SIDE));
    else parts.studio.apply({ map: rowsOf(wallsOf(rows), across, down) });
  }
  const tools = (
    <>
      <ShapeTools strokes={desk.strokes} />
      <span class="size apart">
        <NumberInput
          label={text.editor.columns}
          value={width}
          min={1}
          onChange={(across) => resize(across, height)}
        />
        ×
        <NumberInput
          label={text.editor.rows}
          value={height}
          min={1}
          onChange={(down) => resize(width, down)}
        />
      </span>
    </>
  );
  return (
    <Workbench
      tools={tools}
      headline={text.editor.instructions[desk.strokes.shape.value]}
      detail={text.editor.mapSize(width, height)}
    >
      <div class="board">
        <canvas
          ref={canvas}
          class="paintable"
          tabIndex={0}
          role="application"
          aria-label={text.page.board}
          aria-describedby="position"
        />
        <p id="position" class="visually-hidden">
          {text.editor.mapKeysInBrief}
        </p>
        <p id="cursor" class="readout" aria-live="polite">
          {cell &&
            text.editor.cell(
              ...cell,
              desk.strokes.covers.value(...cell) ? text.editor.wall : text.editor.free,
            )}
        </p>
      </div>
    </Workbench>
  );
}
