import { useSignal } from "@preact/signals";
import { CircleHelp, Gamepad2, ListOrdered, Pencil, RotateCcw } from "lucide";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { student as words } from "../../text/student.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { Dialog } from "../../widgets/Dialog.tsx";
import { LookControls } from "../play/LookControls.tsx";
import { RulesPanel } from "../play/MatchPanels.tsx";
import type { OpenTask } from "./open-task.ts";
import type { Runner } from "./runner.ts";
import type { ShellParts } from "./shell-parts.ts";

interface Props {
  runner: Runner;
  Help: ShellParts["Help"];
  onLeave: () => void;
}

export function TaskButtons({ runner, Help, onLeave }: Props) {
  const { session } = useApp();
  const [open, index, showsRules] = [runner.task.value, runner.index.value, useSignal(false)];
  const isLast = index + 1 === runner.count;
  // A sandbox has the game screen's own buttons, except on the projector.
  const board = open?.task.sandbox && !runner.isPresenting ? undefined : open?.board;
  const mayRestart = board?.isOwn.value && !board.isPicking.value && session.mode.value === "play";
  // A game is checked when it ends. A route has no end.
  const hasCheck =
    open?.hasFeedback &&
    !open.isSettled.value &&
    (open.task.kind !== "play" || open.prepared.goal === "guard");
  const mayCheck = hasCheck && open.work.value.answer && !open.mark.value && !open.isChecking.value;
  const isDone = !open || (open.hasFeedback ? open.isSettled.value : runner.store.isDone(index));
  return (
    <div class="buttons task-buttons">
      {board && (
        <ToolButton
          icon={CircleHelp}
          label={text.page.rules}
          aria-haspopup="dialog"
          onClick={() => (showsRules.value = true)}
        />
      )}
      {board?.isOwn.value && open && !runner.isPresenting && <ModeButton open={open} />}
      {mayRestart && (
        <ToolButton icon={RotateCcw} label={text.puzzles.restart} onClick={() => board.restart()} />
      )}
      {hasCheck && (
        <button
          type="button"
          class={mayCheck ? "primary main" : "main"}
          // A button that is really disabled would drop the keyboard's focus.
          aria-disabled={!mayCheck}
          onClick={() => void open.check()}
        >
          {open.isChecking.value ? words.checking : words.check}
        </button>
      )}
      {!(isLast && runner.isPresenting) && (
        <button
          type="button"
          class={isDone ? "primary main" : "main"}
          onClick={() => (isLast && !runner.hasEndPage ? onLeave() : runner.goTo(index + 1))}
        >
          {isLast ? words.finish : words.next}
        </button>
      )}
      {showsRules.value && (
        <Dialog title={text.page.rules} onClose={() => (showsRules.value = false)}>
          <Help isOpen />
          <RulesPanel />
          <div class="settings">
            <LookControls />
          </div>
        </Dialog>
      )}
    </div>
  );
}

/** Switches between the game and the editor or the steps that the task opens with. */
function ModeButton({ open }: { open: OpenTask }) {
  const { session } = useApp();
  const first = open.board?.firstMode ?? "play";
  // The editor has a button of its own that leads to the game.
  if (first === "play" || session.isEditing.value) return null;
  const mode = session.mode.value === "play" ? first : "play";
  return (
    <ToolButton
      icon={{ play: Gamepad2, edit: Pencil, steps: ListOrdered }[mode]}
      label={text.editor.modes[mode]}
      onClick={() => session.setMode(mode)}
    />
  );
}
