import { rings } from "../../canvas/annotation.ts";
import type { Point } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { lazyComponent } from "../../widgets/lazy.tsx";

const AnnotationLayer = lazyComponent(
  async () => (await import("../../canvas/AnnotationLayer.tsx")).AnnotationLayer,
);

/** The marks that the help on screen points at. It goes into a board, after the canvas. */
export function Annotations() {
  const { session, help, moveInput, camera } = useApp();
  const hinted = moveInput.hintedPiece.value?.from ?? undefined;
  const annotations =
    (help.page.value ?? help.note.value)?.annotations ?? rings(hinted === undefined ? [] : [hinted], "good");
  const drawing = session.drawing.value;
  if (!drawing || annotations.length === 0) return null;
  const width = drawing.map?.[0]?.length ?? 1;
  const pointOf = (place: number): Point =>
    drawing.places[place]?.at ?? [place % width, Math.floor(place / width)];
  return (
    <AnnotationLayer
      annotations={annotations}
      transform={camera.transform.value}
      pointOf={pointOf}
      isOnCells={session.definition.value.needsMap}
    />
  );
}
