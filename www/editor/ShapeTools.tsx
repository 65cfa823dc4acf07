import { text } from "../text/index.ts";
import { Segments } from "../ui/controls.tsx";
import type { Strokes } from "./strokes.ts";

export function ShapeTools({ strokes }: { strokes: Strokes }) {
  return (
    <>
      <Segments
        label={text.editor.shape}
        options={text.editor.shapes}
        value={strokes.shape.value}
        onChange={(shape) => {
          strokes.cancel();
          strokes.shape.value = shape;
        }}
      />
      {strokes.shape.value === "polygon" && (
        <button type="button" disabled={strokes.corners.value.length === 0} onClick={() => strokes.finish()}>
          {text.editor.closePolygon}
        </button>
      )}
    </>
  );
}
