import { useEffect, useMemo, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { Canvases } from "../ui/Canvases.tsx";
import { Segments, useInputValue } from "../ui/controls.tsx";
import { showGraph } from "./graph-canvas.ts";
import type { GraphDesk } from "./graph-desk.ts";
import { Workbench } from "./Workbench.tsx";

/** A screen reader is told so many of a node's neighbours. */
const SPOKEN_NEIGHBOURS = 12;

export function GraphEditor() {
  const parts = useParts();
  const { desk, lab, basics } = parts;
  const front = useRef<HTMLCanvasElement>(null);
  const [graph, { nodes, edges }, cursor] = [desk.graph.value, desk.selection.value, desk.cursor.value];
  const size = graph && text.editor.graphSize(graph.nodes, graph.edges.length, graph.directed ?? false);
  const name = (node: number) => graph?.labels?.[node] ?? String(node);
  const mark = basics.value.marks?.(lab.scenario.value.game).find(([node]) => node === cursor)?.[1];
  return (
    <Workbench
      tools={<Tools desk={desk} onRenamed={() => front.current?.focus()} />}
      headline={text.editor.instructions[desk.tool.value]}
      detail={size && `${size} ${graph.nodes > 0 ? text.editor.selection(nodes.length, edges.length) : ""}`}
    >
      <div class="board">
        <Canvases frontRef={front} show={(canvases, ended) => showGraph(canvases, parts, desk, ended)} />
        {!graph && <p class="pending">{text.editor.layingOut}</p>}
        <p id="position" class="visually-hidden">
          {text.editor.graphKeysInBrief}
        </p>
        <p id="cursor" class="visually-hidden" aria-live="polite">
          {cursor !== undefined &&
            text.editor.node(
              name(cursor),
              nodes.includes(cursor),
              mark,
              desk.neighbours(cursor).slice(0, SPOKEN_NEIGHBOURS).map(name),
            )}
        </p>
      </div>
    </Workbench>
  );
}

function Tools({ desk, onRenamed }: { desk: GraphDesk; onRenamed: () => void }) {
  const { studio, basics } = useParts();
  const { NodeTool } = basics.value;
  const [graph, { nodes, edges }] = [desk.graph.value, desk.selection.value];
  const only = nodes.length === 1 ? nodes[0] : undefined;
  return (
    <>
      <Segments
        label={text.editor.tool}
        options={text.editor.tools}
        value={desk.tool.value}
        onChange={(tool) => (desk.tool.value = tool)}
      />
      <Name key={only} desk={desk} node={only} onRenamed={onRenamed} />
      {NodeTool && <NodeTool node={only} />}
      <button
        type="button"
        disabled={nodes.length + edges.length === 0}
        onClick={() => desk.removeSelected()}
      >
        {text.editor.remove}
      </button>
      <button
        type="button"
        class="apart"
        aria-pressed={graph?.directed ?? false}
        disabled={!graph}
        onClick={() => studio.apply({ arrows: !graph?.directed })}
      >
        {text.editor.arrows}
      </button>
      <button
        type="button"
        disabled={!graph?.nodes || studio.isTidying.value}
        onClick={() => void studio.tidy()}
      >
        {studio.isTidying.value ? text.editor.tidying : text.editor.tidy}
      </button>
    </>
  );
}

function Name({
  desk,
  node,
  onRenamed,
}: {
  desk: GraphDesk;
  node: number | undefined;
  onRenamed: () => void;
}) {
  const { studio } = useParts();
  const name = node === undefined ? "" : (desk.graph.value?.labels?.[node] ?? String(node));
  const input = useInputValue(name);
  const typing = useMemo(() => ({}), []);
  useEffect(() => {
    if (!desk.wantsName.value) return;
    desk.wantsName.value = false;
    input.current?.focus();
    input.current?.select();
  });
  return (
    <input
      ref={input}
      class="name"
      aria-label={text.editor.name}
      placeholder={text.editor.name}
      data-wanted={desk.wantsName.value}
      disabled={node === undefined}
      onChange={({ currentTarget: field }) => {
        if (node !== undefined && field.value.trim())
          studio.apply({ rename: [node, field.value] }, { gesture: typing });
        else field.value = name;
      }}
      onKeyDown={({ key, currentTarget: field }) => {
        if (key === "Escape") field.value = name;
        if (key === "Escape" || key === "Enter") onRenamed();
      }}
    />
  );
}
