import { useSignal } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import { teacher } from "../../text/teacher.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { FileButton } from "../../widgets/FileButton.tsx";
import type { Source } from "./documents.ts";

const words = teacher.open;

/** Asks for a link or a file. If `open` rejects, the reason is shown and the link can be corrected. */
export function AssignmentInput({ open }: { open: (source: Source) => Promise<unknown> }) {
  const [link, problem] = [useSignal(""), useSignal<string | undefined>(undefined)];
  function attempt(source: Source): void {
    problem.value = undefined;
    open(source).catch((thrown: unknown) => (problem.value = messageOf(thrown)));
  }
  return (
    <form
      class="assignment-input"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(link.value);
      }}
    >
      <input
        type="text"
        aria-label={words.link}
        placeholder={words.link}
        spellcheck={false}
        autocapitalize="off"
        onInput={({ currentTarget }) => (link.value = currentTarget.value)}
      />
      <button type="submit" class="primary">
        {words.read}
      </button>
      <FileButton onFiles={attempt}>{words.file}</FileButton>
      <ErrorMessage message={problem.value} />
    </form>
  );
}
