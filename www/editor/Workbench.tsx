// What surrounds any board while it is edited: its tools, its text, a line of help, and undo.
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { IconButton } from "../ui/controls.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Zoom } from "../ui/Transport.tsx";
import { TextPane } from "./TextPane.tsx";

interface Props {
  tools: ComponentChildren;
  headline: string;
  detail: string | undefined;
  children: ComponentChildren;
}

export function Workbench({ tools, headline, detail, children }: Props) {
  const { lab, studio } = useParts();
  const { earlier, later } = lab.history;
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isTyping =
        event.target instanceof Element &&
        event.target.matches("textarea, input:not([type=radio]), dialog *");
      const key = event.key.toLowerCase();
      if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      lab.undo(key === "y" || event.shiftKey ? "later" : "earlier");
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [lab]);
  return (
    <>
      <div class="tools">
        {tools}
        <button
          type="button"
          aria-pressed={studio.showsText.value}
          onClick={() => (studio.showsText.value = !studio.showsText.value)}
        >
          {text.editor.text}
        </button>
      </div>
      <div class="workbench">
        <div class="easel">
          <Notice />
          {children}
        </div>
        {studio.showsText.value && <TextPane />}
      </div>
      <div class="prompt" data-phase="edit">
        <div class="words">
          <p class="headline">{headline}</p>
          <p class="detail" aria-live="polite">
            {detail}
          </p>
        </div>
      </div>
      <div class="transport">
        <div class="joined" role="group" aria-label={text.editor.history}>
          <IconButton
            icon="undo"
            label={text.editor.undo}
            disabled={earlier.value.length === 0}
            onClick={() => lab.undo()}
          />
          <IconButton
            icon="redo"
            label={text.editor.redo}
            disabled={later.value.length === 0}
            onClick={() => lab.undo("later")}
          />
        </div>
        <Zoom />
        <button type="button" onClick={() => studio.finish()}>
          {text.editor.done}
        </button>
      </div>
    </>
  );
}
