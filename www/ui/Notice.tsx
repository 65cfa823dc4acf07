import { notice } from "../app/notice.ts";
import { IconButton, Message } from "./controls.tsx";

export function Notice() {
  if (!notice.value) return null;
  const { tone, text, copyable } = notice.value;
  return (
    <div class={`notice ${tone}`} role="alert">
      <p>
        <Message text={text} />
      </p>
      {copyable && (
        <input
          readOnly
          aria-label="Link"
          value={copyable}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => (notice.value = undefined)} />
    </div>
  );
}
