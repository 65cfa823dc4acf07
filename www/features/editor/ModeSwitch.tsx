import { useRef } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { SegmentedControl } from "../../widgets/controls.tsx";
import { useEditor } from "./editor-store.ts";

/** Play, Edit and Steps, as far as the brief allows them. */
export function ModeSwitch() {
  const [{ session }, editor] = [useApp(), useEditor()];
  // The last step states the verdict. Where that is hidden, only a task that opens with the steps, or a presenter, has them.
  const visitWithSteps = useRef(-1);
  if (session.mode.value === "steps") visitWithSteps.current = session.visitCount.value;
  const offersSteps =
    session.allows("verdict") ||
    session.presentedBrief.value !== undefined ||
    visitWithSteps.current === session.visitCount.value;
  const modes = Object.entries(text.editor.modes).filter(
    ([mode]) => session.allowsMode(mode) && (mode !== "steps" || offersSteps),
  );
  if (modes.length < 2) return null;
  return (
    <SegmentedControl
      label={text.editor.mode}
      options={Object.fromEntries(modes)}
      value={session.mode.value}
      onChange={(mode) => (mode === "edit" ? session.setMode(mode) : editor.finish(mode))}
    />
  );
}
