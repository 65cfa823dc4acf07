import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import { text } from "../../text/index.ts";
import { Message } from "../../widgets/controls.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { FileButton } from "../../widgets/FileButton.tsx";
import { useEditor } from "../editor/editor-store.ts";
import { useImporter } from "./importer.ts";
import { SavedBoardList } from "./SavedBoardList.tsx";

export function OpenDialog({ onClose }: { onClose: () => void }) {
  const importer = useImporter();
  const editor = useEditor();
  const pasted = useRef<HTMLTextAreaElement>(null);
  const problem = useSignal<string | undefined>(undefined);

  function open(source: string | File[]): void {
    problem.value = undefined;
    importer.open(source).then(
      // The dialog stays open beneath the format choice, so that the pasted text can still be corrected.
      () => importer.ambiguous.peek() ?? onClose(),
      (thrown: unknown) => (problem.value = messageOf(thrown)),
    );
  }
  const startBlank = (kind: "graph" | "map") => () => {
    editor.startBlank(kind);
    onClose();
  };
  return (
    <Dialog
      title={text.files.openTitle}
      onClose={() => {
        importer.cancel();
        onClose();
      }}
    >
      <div class="buttons spread">
        <FileButton onFiles={open}>{text.files.chooseFile}</FileButton>
        <button type="button" onClick={startBlank("graph")}>
          {text.files.newGraph}
        </button>
        <button type="button" onClick={startBlank("map")}>
          {text.files.newMap}
        </button>
      </div>
      <p id="formats" class="muted">
        <Message text={text.files.formats} />
      </p>
      <textarea
        ref={pasted}
        rows={4}
        aria-label={text.files.pasted}
        aria-describedby="formats"
        spellcheck={false}
        autocapitalize="off"
      />
      <ErrorMessage message={problem.value} />
      <div class="buttons">
        <button type="button" class="primary" onClick={() => open(pasted.current?.value ?? "")}>
          {importer.isReading.value ? text.files.reading : text.files.readText}
        </button>
      </div>
      <SavedBoardList onOpened={onClose} onProblem={(message) => (problem.value = message)} />
    </Dialog>
  );
}
