import { useEffect } from "preact/hooks";
import { navigate } from "../../state/address-bar.ts";
import { text } from "../../text/index.ts";
import { type BoardVisit, boardVisit } from "./lazy-teacher.tsx";

export function ReturnBar({ visit }: { visit: BoardVisit }) {
  useEffect(() => () => (boardVisit.value = undefined), []);
  return (
    <button type="button" onClick={() => navigate(visit.from)}>
      {text.classroom.teach}
    </button>
  );
}
