// The dialog that turns the current position into a task for students, without changing the teacher's own page.
import { signal, useSignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Control, Scenario, Seat, Task } from "../../core/types.ts";
import { openMatch } from "../../core/wasm-api.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import type { ControlAccess } from "../../state/session.ts";
import { addressOf } from "../../state/share-link.ts";
import "../../styles/teacher.css";
import { text } from "../../text/index.ts";
import { teacher } from "../../text/teacher.ts";
import { Field, SegmentedControl } from "../../widgets/controls.tsx";
import { CopyField } from "../../widgets/CopyField.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { QrCode } from "../classroom/QrCode.tsx";
import { printWorksheet } from "../paper/print-position.tsx";
import { AddToAssignment } from "./AddToAssignment.tsx";
import { embedCode } from "./sharing.ts";
import { goalsFor, playTaskOn, positionOn } from "./task-options.ts";

const words = teacher.position;
const CONTROLS = Object.keys(words.controls) as Control[];

/**
 * The restrictions persist while the page is open, since a class gets several tasks. The texts reset with the board.
 */
const form = {
  visit: 0,
  title: signal(""),
  instructions: signal(""),
  access: signal<Record<Control, ControlAccess>>({
    verdict: "hidden",
    hints: "hidden",
    board: "hidden",
    rules: "locked",
    side: "locked",
    undo: "open",
  }),
};

function taskOf(position: Scenario, you: Seat): Scenario {
  const withAccess = (access: ControlAccess) =>
    CONTROLS.filter((control) => form.access.value[control] === access);
  const brief = {
    title: form.title.value.trim() || undefined,
    instructions: form.instructions.value.trim() || undefined,
    hide: withAccess("hidden"),
    lock: withAccess("locked"),
    given: position.play?.moves?.length,
  };
  return { ...position, play: { ...position.play, you }, brief };
}

function positionOf({ session }: AppState): Scenario {
  const scenario = session.scenario.peek();
  // A game in real time has been running while the teacher worked, so its task starts afresh.
  const moves = session.definition.peek().isRealTime ? [] : session.moves.peek();
  return { ...scenario, play: { ...scenario.play, moves, undone: 0 } };
}

function tryLink(task: Scenario): { address?: string; problem?: string } {
  try {
    openMatch(task, undefined)?.free();
    return { address: addressOf(task) };
  } catch (thrown) {
    return { problem: messageOf(thrown) };
  }
}

/** The same position, side and words as a task of an assignment. */
function assignmentTask({ session }: AppState, { play, brief }: Scenario): Task {
  const task = playTaskOn(session.games, positionOn(session));
  const wanted = play?.you === "evader" ? session.definition.peek().goals?.evader : undefined;
  return {
    ...task,
    goal: goalsFor(session.games, task).find((goal) => goal === wanted) ?? task.goal,
    title: brief?.title,
    text: brief?.instructions,
    hints: form.access.value.hints === "open" || undefined,
  };
}

export function TeachDialog({ onClose }: { onClose: () => void }) {
  const app = useApp();
  const { session, gameUi } = app;
  const position = useMemo(() => {
    if (form.visit !== session.visitCount.peek())
      [form.visit, form.title.value, form.instructions.value] = [session.visitCount.peek(), "", ""];
    return positionOf(app);
  }, [app]);
  const [humanSide, showsCode, failure] = [
    useSignal(session.humanSide.value),
    useSignal(false),
    useSignal<string | undefined>(undefined),
  ];
  const task = taskOf(position, humanSide.value);
  const { address, problem } = tryLink(task);
  const title = task.brief?.title ?? gameUi.value.title;

  if (showsCode.value && address)
    return (
      <Dialog key="code" title={title} look="fullscreen" onClose={() => (showsCode.value = false)}>
        <QrCode address={address} />
      </Dialog>
    );
  function present(): void {
    // Only the restriction on hints applies in presentation mode. It is dropped in Steps mode, which it would disable.
    const kept = (controls: Control[] = []) =>
      controls.filter((control) => control === "hints" && session.mode.value === "play");
    session.presentedBrief.value = {
      ...task.brief,
      hide: kept(task.brief?.hide),
      lock: kept(task.brief?.lock),
    };
    onClose();
  }
  return (
    <Dialog title={words.title} onClose={onClose}>
      <AddToAssignment task={assignmentTask(app, task)} onLeave={onClose} />
      <h3>{words.alone}</h3>
      <div class="wide-labels teach">
        <Field label={words.taskTitle}>
          <input
            aria-label={words.taskTitle}
            value={form.title.value}
            onInput={({ currentTarget }) => (form.title.value = currentTarget.value)}
          />
        </Field>
        <Field label={words.instructions}>
          <textarea
            rows={2}
            aria-label={words.instructions}
            value={form.instructions.value}
            onInput={({ currentTarget }) => (form.instructions.value = currentTarget.value)}
          />
        </Field>
        <Field label={words.student}>
          <SegmentedControl
            label={words.student}
            options={gameUi.value.humanSideNames(position.game)}
            value={humanSide.value}
            onChange={(you) => (humanSide.value = you)}
          />
        </Field>
        {CONTROLS.map((control) => (
          <Field key={control} label={words.controls[control]}>
            <SegmentedControl
              label={words.controls[control]}
              options={
                control === "verdict"
                  ? { open: words.access.open, hidden: words.access.hidden }
                  : words.access
              }
              value={form.access.value[control]}
              onChange={(access) => (form.access.value = { ...form.access.value, [control]: access })}
            />
          </Field>
        ))}
        {address && (
          <>
            <Field label={words.link}>
              <CopyField label={words.link} value={address} />
            </Field>
            <Field label={words.embed}>
              <CopyField label={words.embed} value={embedCode(address, title)} />
            </Field>
          </>
        )}
      </div>
      <ErrorMessage message={problem ?? failure.value} />
      <fieldset class="buttons spread" disabled={!address}>
        <button type="button" onClick={() => open(address, "_blank", "noopener")}>
          {words.tryIt}
        </button>
        <button type="button" onClick={() => (showsCode.value = true)}>
          {words.showCode}
        </button>
        <button
          type="button"
          onClick={() =>
            void printWorksheet(task, app).catch((thrown: unknown) => (failure.value = messageOf(thrown)))
          }
        >
          {text.classroom.print}
        </button>
        <button type="button" onClick={present}>
          {text.classroom.present}
        </button>
      </fieldset>
    </Dialog>
  );
}
