import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { BoardCanvas } from "../canvas/board-canvas.ts";
import { placeWords, positionWords } from "./narration.ts";
import { Legend } from "./Overlays.tsx";

export function Board() {
  const parts = useParts();
  const backdrop = useRef<HTMLCanvasElement>(null);
  const front = useRef<HTMLCanvasElement>(null);
  const canvas = useSignal<BoardCanvas | undefined>(undefined);
  useEffect(() => {
    if (!backdrop.current || !front.current) return;
    const created = (canvas.value = new BoardCanvas(backdrop.current, front.current, parts));
    return () => created.dispose();
  }, [parts, canvas]);

  const cursor = canvas.value?.cursor.value;
  return (
    <>
      <div class="board">
        <canvas ref={backdrop} aria-hidden="true" />
        <canvas ref={front} tabIndex={0} role="application" aria-label="Board" aria-describedby="position" />
        {!parts.lab.artist.drawing.value && !parts.lab.artist.isProvisional && (
          <p class="pending">Drawing the board…</p>
        )}
        <p id="position" class="visually-hidden">
          {positionWords(parts)} Arrow keys move over the board, N goes to the next legal move, and Enter
          picks it.
        </p>
        <p id="cursor" class="visually-hidden" aria-live="polite">
          {cursor !== undefined && placeWords(parts, cursor)}
        </p>
      </div>
      <Legend />
    </>
  );
}
