import { useEffect } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import "../../styles/teacher.css";
import { teacher } from "../../text/teacher.ts";
import { useEditor } from "../editor/editor-store.ts";
import { type BoardVisit, boardVisit } from "./overlay-state.ts";
import { leaveGameFor } from "./teacher-links.ts";

export function ReturnBar({ visit: { label, from, accept } }: { visit: BoardVisit }) {
  const [{ session }, editor] = [useApp(), useEditor()];
  // The visit ends when the board is left by any way, or a link leads to another.
  useEffect(() => {
    const end = () => (boardVisit.value = undefined);
    addEventListener("hashchange", end);
    return () => {
      removeEventListener("hashchange", end);
      end();
    };
  }, []);
  function leave(): void {
    leaveGameFor(session, from);
    session.setMode("play");
  }
  return (
    <aside class="return-bar" aria-label={teacher.builder.label}>
      <p>{label}</p>
      <button type="button" class={accept ? undefined : "primary"} onClick={leave}>
        {accept ? teacher.cancel : teacher.visit.back}
      </button>
      {accept && (
        <button
          type="button"
          class="primary"
          disabled={session.scenario.value.graph?.nodes === 0}
          onClick={() => {
            editor.finish();
            accept();
            leave();
          }}
        >
          {teacher.visit.accept}
        </button>
      )}
    </aside>
  );
}
