import { useSignal } from "@preact/signals";
import { useParts } from "../app/parts.ts";
import { BoardCanvas } from "../canvas/board-canvas.ts";
import { text } from "../text/index.ts";
import { Canvases } from "./Canvases.tsx";
import { placeWords, positionWords } from "./narration.ts";
import { Legend } from "./Overlays.tsx";

export function Board() {
  const parts = useParts();
  const canvas = useSignal<BoardCanvas | undefined>(undefined);
  const cursor = canvas.value?.cursor.value;
  return (
    <>
      <div class="board">
        <Canvases
          show={([back, front], ended) => (canvas.value = new BoardCanvas(back, front, parts, ended))}
        />
        {!parts.lab.artist.drawing.value && !parts.lab.artist.isProvisional && (
          <p class="pending">{text.page.drawingTheBoard}</p>
        )}
        <p id="position" class="visually-hidden">
          {text.page.keysInBrief(positionWords(parts))}
        </p>
        <p id="cursor" class="visually-hidden" aria-live="polite">
          {cursor !== undefined && placeWords(parts, cursor)}
        </p>
      </div>
      <Legend />
    </>
  );
}
