// The state that only tracking has, made once for the page.
import type { Lab } from "../../app/lab.ts";
import { useParts } from "../../app/parts.ts";
import { Editor } from "./editor.ts";
import { Overlays } from "./overlays.ts";

export interface Workshop {
  editor: Editor;
  overlays: Overlays;
}

const workshops = new WeakMap<Lab, Workshop>();

export const useWorkshop = () => workshopOf(useParts().lab);

export function workshopOf(lab: Lab): Workshop {
  const known = workshops.get(lab);
  if (known) return known;
  const editor = new Editor(lab);
  const workshop = { editor, overlays: new Overlays(lab, editor) };
  workshops.set(lab, workshop);
  return workshop;
}
