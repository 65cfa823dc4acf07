import { update } from "../app/offline.ts";
import { text } from "../text/index.ts";

export function UpdateOffer() {
  if (!update.value) return null;
  return (
    <aside class="notice update" aria-live="polite">
      <p>{text.classroom.newVersion}</p>
      <button type="button" onClick={() => (update.value = undefined)}>
        {text.classroom.later}
      </button>
      <button type="button" class="primary" onClick={update.value}>
        {text.classroom.update}
      </button>
    </aside>
  );
}
