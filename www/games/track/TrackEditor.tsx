import { ShapeTools } from "../../editor/ShapeTools.tsx";
import { Workbench } from "../../editor/Workbench.tsx";
import { text } from "../../text/index.ts";
import { Segments } from "../../ui/controls.tsx";
import { MapBoard } from "./MapBoard.tsx";
import { useWorkshop } from "./workshop.ts";

/** The overlay stays on show, and follows each stroke. */
export function TrackEditor() {
  const { layer, strokes, size } = useWorkshop().editor;
  const tools = (
    <>
      <Segments
        label={text.editor.layer}
        options={text.editor.layers}
        value={layer.value}
        onChange={(chosen) => (layer.value = chosen)}
      />
      <ShapeTools strokes={strokes} />
      <span class="apart" />
    </>
  );
  return (
    <Workbench
      tools={tools}
      headline={text.editor.instructions[strokes.shape.value]}
      detail={text.editor.mapSize(...size.value)}
    >
      <MapBoard />
    </Workbench>
  );
}
