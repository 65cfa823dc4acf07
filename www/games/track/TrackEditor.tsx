import { AccessGate } from "../../features/common/AccessGate.tsx";
import { EditorFrame } from "../../features/editor/EditorFrame.tsx";
import { ShapeTools } from "../../features/editor/ShapeTools.tsx";
import { text } from "../../text/index.ts";
import { SegmentedControl } from "../../widgets/controls.tsx";
import { MapBoard } from "./MapBoard.tsx";
import { useTrackStore } from "./store.ts";

/** The overlay stays visible, and is updated after each stroke. */
export function TrackEditor() {
  const { layer, strokes, size } = useTrackStore().editor;
  const tools = (
    <>
      <AccessGate control="rules">
        <SegmentedControl
          label={text.editor.layer}
          options={text.editor.layers}
          value={layer.value}
          onChange={(chosen) => (layer.value = chosen)}
        />
      </AccessGate>
      <ShapeTools strokes={strokes} />
      <span class="push-right" />
    </>
  );
  return (
    <EditorFrame
      tools={tools}
      headline={text.editor.instructions[strokes.shape.value]}
      detail={text.editor.mapSize(...size.value)}
    >
      <MapBoard />
    </EditorFrame>
  );
}
