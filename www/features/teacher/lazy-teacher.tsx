// The little of the teacher's screen that is in the first download.
import { lazyModule } from "../../core/lazy-modules.ts";
import { useApp } from "../../state/app-state.ts";
import { lazyComponent } from "../../widgets/lazy.tsx";
import { boardVisit, openedAssignment } from "./overlay-state.ts";

export const isTeacherLink = (fragment: string) => /^#(teach$|(teach|mark|r)=)/.test(fragment);

const receiver = lazyModule(() => import("./receive.ts"));

/** Opens an assignment or results. Resolves to false for anything else. */
export const openClassroomFile = async (source: string | File[]) =>
  (await receiver.load())?.receive(source) ?? false;

const OpenedDialog = lazyComponent(
  async () => (await import("./OpenedAssignmentDialog.tsx")).OpenedAssignmentDialog,
);
export const TeacherScreen = lazyComponent(async () => (await import("./TeacherScreen.tsx")).TeacherScreen);
export const TeachDialog = lazyComponent(async () => (await import("./TeachDialog.tsx")).TeachDialog);
const ReturnBar = lazyComponent(async () => (await import("./ReturnBar.tsx")).ReturnBar);

/** What may appear over any screen: the way back from a board, and the question about an opened assignment. */
export function TeacherOverlays() {
  const [screen, visit] = [useApp().session.screen.value, boardVisit.value];
  return (
    <>
      {visit && screen === "game" && <ReturnBar visit={visit} />}
      {openedAssignment.value && <OpenedDialog assignment={openedAssignment.value} />}
    </>
  );
}
