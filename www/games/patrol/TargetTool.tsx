import { text } from "../../text/index.ts";
import { usePost } from "./post.ts";

/** Makes the node that is selected in the editor a target, or none. */
export function TargetTool({ node }: { node: number | undefined }) {
  const { desk } = usePost();
  const index = desk.targets.value.findIndex((target) => target.node === node);
  return (
    <button
      type="button"
      aria-pressed={index >= 0}
      disabled={node === undefined}
      onClick={() => (index >= 0 ? desk.remove(index) : node !== undefined && desk.mark(node))}
    >
      {text.editor.target}
    </button>
  );
}
