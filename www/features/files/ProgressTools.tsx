// The backup, and a reset of the progress for a computer that several people share.
import { useSignal } from "@preact/signals";
import { resetProgress } from "../../state/progress.ts";
import { backup } from "../../text/backup.ts";
import { Dialog } from "../../widgets/Dialog.tsx";
import { Backup } from "./Backup.tsx";

const words = backup.reset;

export function ProgressTools() {
  const isAsking = useSignal(false);
  const close = () => (isAsking.value = false);
  return (
    <>
      <Backup>
        <button type="button" aria-haspopup="dialog" onClick={() => (isAsking.value = true)}>
          {words.button}
        </button>
      </Backup>
      {isAsking.value && (
        <Dialog title={words.question} onClose={close}>
          <p>{words.meaning}</p>
          <div class="buttons">
            <button type="button" onClick={close}>
              {words.cancel}
            </button>
            <button
              type="button"
              class="primary"
              onClick={() => {
                resetProgress();
                close();
              }}
            >
              {words.confirm}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
