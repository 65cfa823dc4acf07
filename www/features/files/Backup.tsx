// Saves and restores a backup, and warns where the browser may delete what is stored.
import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import { isPersistent, requestPersistence } from "../../state/persistent-storage.ts";
import { backup as words } from "../../text/backup.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { useScrollIntoView } from "../../widgets/scroll-into-view.ts";
import { backupKeys, restoreBackup, writeBackup } from "./backup-file.ts";
import { download } from "./download.ts";

export function Backup({ onRestore, children }: { onRestore?: () => void; children?: ComponentChildren }) {
  const pickerHost = useRef<HTMLElement>(null);
  const outcome = useSignal<{ message?: string; problem?: string }>({});
  const messageRef = useScrollIntoView<HTMLParagraphElement>(outcome.value.message);
  const hasItems = backupKeys().length > 0;
  useEffect(() => {
    if (hasItems) void requestPersistence();
  }, [hasItems]);

  async function restore(file: File): Promise<void> {
    outcome.value = {};
    onRestore?.();
    try {
      const { isComplete, ...counts } = await restoreBackup(file);
      outcome.value = isComplete
        ? { message: words.restored(counts) }
        : { problem: words.storageFull(counts) };
    } catch (thrown) {
      outcome.value = { problem: messageOf(thrown) };
    }
  }
  function pickFile(): void {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.addEventListener("change", () => input.files?.[0] && void restore(input.files[0]));
    // Safari on iOS drops the choice if the input is not in the document.
    pickerHost.current?.replaceChildren(input);
    input.click();
  }
  return (
    <section class="backup" aria-label={words.title}>
      <p class="muted">{hasItems && isPersistent.value === false ? words.mayBeDeleted : words.purpose}</p>
      <div class="buttons">
        <button
          type="button"
          disabled={!hasItems}
          onClick={() =>
            download(`pursuit-lab-backup-${new Date().toISOString().slice(0, 10)}.json`, writeBackup())
          }
        >
          {words.save}
        </button>
        <button type="button" onClick={pickFile}>
          {words.restore}
        </button>
        {children}
      </div>
      <span ref={pickerHost} hidden />
      <p ref={messageRef} class="outcome" aria-live="polite">
        {outcome.value.message}
      </p>
      <ErrorMessage message={outcome.value.problem} />
    </section>
  );
}
