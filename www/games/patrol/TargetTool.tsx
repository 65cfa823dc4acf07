import { text } from "../../text/index.ts";
import { usePatrolStore } from "./store.ts";

/** Makes the node that is selected in the editor a target, or none. */
export function TargetTool({ node }: { node: number | undefined }) {
  const { session, editor } = usePatrolStore();
  const index = editor.targets.value.findIndex((target) => target.node === node);
  return (
    <button
      type="button"
      aria-pressed={index >= 0}
      disabled={node === undefined || !session.allows("rules")}
      onClick={() => (index >= 0 ? editor.remove(index) : node !== undefined && editor.selectAsTarget(node))}
    >
      {text.editor.target}
    </button>
  );
}
