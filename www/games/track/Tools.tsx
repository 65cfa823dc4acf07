import { Segments } from "../../ui/controls.tsx";
import { useWorkshop } from "./workshop.ts";

export function Tools() {
  const { editor } = useWorkshop();
  const { tool, shape, draft, earlier } = editor;
  const isCornering = shape.value === "polygon" && draft.value !== undefined;
  return (
    <div class="tools">
      <Segments
        label="Tool"
        options={{ play: "Play", walls: "Walls", no_go: "No-go" }}
        value={tool.value}
        onChange={(chosen) => ([draft.value, tool.value] = [undefined, chosen])}
      />
      {tool.value !== "play" && (
        <Segments
          label="Shape"
          options={{ brush: "Brush", rectangle: "Rectangle", disc: "Disc", polygon: "Polygon" }}
          value={shape.value}
          onChange={(chosen) => ([draft.value, shape.value] = [undefined, chosen])}
        />
      )}
      {isCornering ? (
        <button type="button" class="primary" onClick={() => editor.finish()}>
          Close it
        </button>
      ) : (
        <button type="button" disabled={earlier.value.length === 0} onClick={() => editor.undo()}>
          Undo edit
        </button>
      )}
    </div>
  );
}
