// The little of the teacher's screen that is in the first download.
import { signal } from "@preact/signals";
import { useApp } from "../../state/app-state.ts";
import { lazyComponent } from "../../widgets/lazy.tsx";

export const isTeacherLink = (fragment: string) => /^#(teach$|(teach|mark|r)=)/.test(fragment);

/** Why the teacher has left their screen for a board. */
export interface BoardVisit {
  label: string;
  /** The address to go back to. */
  from: string;
  /** While a task's board is being edited: takes the board on screen. */
  accept?: () => void;
}

export const boardVisit = signal<BoardVisit | undefined>();

export const TeacherScreen = lazyComponent(async () => (await import("./TeacherScreen.tsx")).TeacherScreen);
export const TeachDialog = lazyComponent(async () => (await import("./TeachDialog.tsx")).TeachDialog);
const ReturnBar = lazyComponent(async () => (await import("./ReturnBar.tsx")).ReturnBar);

/** The way back from such a board. */
export function TeacherBar() {
  const [screen, visit] = [useApp().session.screen.value, boardVisit.value];
  return visit && screen === "game" ? <ReturnBar visit={visit} /> : null;
}
