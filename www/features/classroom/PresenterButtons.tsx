import { Eye, X } from "lucide";
import { useEffect } from "preact/hooks";
import { presenter as words } from "../../text/presenter.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import "../../styles/presenter.css";

export function RevealButton({ isOn, onChange }: { isOn: boolean; onChange: (isOn: boolean) => void }) {
  return <ToolButton icon={Eye} label={words.reveal} aria-pressed={isOn} onClick={() => onChange(!isOn)} />;
}

/** Escape does the same, unless the editor or a dialog has used the key. */
export function StopPresentingButton({ onStop }: { onStop: () => void }) {
  useEffect(() => {
    const onKey = ({ key, target }: KeyboardEvent) => {
      const isTaken = target instanceof Element && target.matches("dialog *, .tools *, .editor-frame *");
      if (key === "Escape" && !isTaken) onStop();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [onStop]);
  return <ToolButton icon={X} class="stop-presenting" label={words.stop} onClick={onStop} />;
}
