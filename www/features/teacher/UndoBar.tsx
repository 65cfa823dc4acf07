// Offers to take back the last deletion.
import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { text } from "../../text/index.ts";
import { teacher } from "../../text/teacher.ts";
import { IconButton } from "../../widgets/controls.tsx";

const offer = signal<{ message: string; undo: () => void } | undefined>();

export const offerUndo = (message: string, undo: () => void) => void (offer.value = { message, undo });

export function UndoBar() {
  const [button, offered] = [useRef<HTMLButtonElement>(null), offer.value];
  const dismiss = () => void (offer.value = undefined);
  useEffect(() => dismiss, []);
  // The button that was pressed has usually gone with what it deleted.
  useEffect(() => button.current?.focus({ preventScroll: true }), [offered]);
  return (
    <div class="undo-bar" aria-live="polite">
      {offered && (
        <div>
          <p>{offered.message}</p>
          <button
            ref={button}
            type="button"
            onClick={() => {
              dismiss();
              offered.undo();
            }}
          >
            {teacher.undo}
          </button>
          <IconButton icon="close" label={text.page.dismiss} onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
