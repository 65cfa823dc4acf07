// The layout that all board editors share: the toolbar, the text pane, an instruction, and undo.
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { ZoomButtons } from "../../canvas/ZoomButtons.tsx";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { IconButton } from "../../widgets/controls.tsx";
import { NoticeBar } from "../common/NoticeBar.tsx";
import { useEditor } from "./editor-store.ts";
import { TextPane } from "./TextPane.tsx";

interface Props {
  tools: ComponentChildren;
  headline: string;
  detail: string | undefined;
  children: ComponentChildren;
}

export function EditorFrame({ tools, headline, detail, children }: Props) {
  const { session, camera } = useApp();
  const editor = useEditor();
  const { earlier, later } = session.history;
  const { graph, brief } = session.scenario.value;
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isTyping =
        event.target instanceof Element &&
        event.target.matches("textarea, input:not([type=radio]), dialog *");
      const key = event.key.toLowerCase();
      if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      editor.undo(key === "y" || event.shiftKey ? "later" : "earlier");
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [editor]);
  return (
    <>
      <div class="tools">
        {tools}
        <button
          type="button"
          aria-pressed={editor.showsText.value}
          onClick={() => (editor.showsText.value = !editor.showsText.value)}
        >
          {text.editor.text}
        </button>
        <button
          type="button"
          disabled={graph?.nodes === 0}
          onClick={() => editor.startBlank(editor.editedBoard.value?.map ? "map" : "graph", brief)}
        >
          {text.editor.startNew}
        </button>
      </div>
      <div class="editor-frame">
        <div class="editor-board">
          <NoticeBar />
          {children}
        </div>
        {editor.showsText.value && <TextPane />}
      </div>
      <div class="prompt" data-phase="edit">
        <div class="prompt-text">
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
            onClick={() => editor.undo()}
          />
          <IconButton
            icon="redo"
            label={text.editor.redo}
            disabled={later.value.length === 0}
            onClick={() => editor.undo("later")}
          />
        </div>
        <ZoomButtons camera={camera} />
        <button type="button" onClick={() => editor.finish()}>
          {text.editor.done}
        </button>
      </div>
    </>
  );
}
