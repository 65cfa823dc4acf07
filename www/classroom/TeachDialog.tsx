// Makes a task of the position on screen. The teacher's own page stays as it is.
import { signal, useSignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { addressOf } from "../app/address.ts";
import type { Access } from "../app/lab.ts";
import { type Parts, useParts } from "../app/parts.ts";
import { messageOf } from "../core/refusal.ts";
import { openMatch } from "../core/rules.ts";
import type { Control, Scenario, Seat } from "../core/types.ts";
import { text } from "../text/index.ts";
import { Field, Segments } from "../ui/controls.tsx";
import { CopyField } from "../ui/CopyField.tsx";
import { Dialog, Problem } from "../ui/Dialog.tsx";
import { QrCode } from "./QrCode.tsx";
import { printWorksheet } from "./worksheet.tsx";

const words = text.classroom;
const CONTROLS = Object.keys(words.controls) as Control[];

/** The limits are kept while the page is open, since one class gets several tasks. The words go with the board. */
const form = {
  visit: 0,
  title: signal(""),
  instructions: signal(""),
  access: signal<Record<Control, Access>>({
    verdict: "hidden",
    hints: "hidden",
    board: "hidden",
    rules: "locked",
    side: "locked",
    undo: "open",
  }),
};

function taskOf(position: Scenario, you: Seat): Scenario {
  const those = (access: Access) => CONTROLS.filter((control) => form.access.value[control] === access);
  const brief = {
    title: form.title.value.trim() || undefined,
    instructions: form.instructions.value.trim() || undefined,
    hide: those("hidden"),
    lock: those("locked"),
    given: position.play?.moves?.length,
  };
  return { ...position, play: { ...position.play, you }, brief };
}

function positionOf({ lab }: Parts): Scenario {
  const scenario = lab.scenario.peek();
  return { ...scenario, play: { ...scenario.play, moves: lab.moves.peek(), undone: 0 } };
}

function attempt(task: Scenario): { address?: string; problem?: string } {
  try {
    openMatch(task, undefined)?.free();
    return { address: addressOf(task) };
  } catch (thrown) {
    return { problem: messageOf(thrown) };
  }
}

function embedCode(src: string, title: string): string {
  return Object.assign(document.createElement("iframe"), { src, title, width: "100%", height: "720" })
    .outerHTML;
}

export function TeachDialog({ onClose }: { onClose: () => void }) {
  const parts = useParts();
  const { lab, basics } = parts;
  const position = useMemo(() => {
    if (form.visit !== lab.visits.peek())
      [form.visit, form.title.value, form.instructions.value] = [lab.visits.peek(), "", ""];
    return positionOf(parts);
  }, [parts]);
  const [seat, showsCode, failure] = [
    useSignal(lab.seat.value),
    useSignal(false),
    useSignal<string | undefined>(undefined),
  ];
  const task = taskOf(position, seat.value);
  const { address, problem } = attempt(task);
  const title = task.brief?.title ?? basics.value.title;

  if (showsCode.value && address)
    return (
      <Dialog key="code" title={title} look="poster" onClose={() => (showsCode.value = false)}>
        <QrCode address={address} />
      </Dialog>
    );
  function present(): void {
    // Of the limits, only that on hints shows on a projector. It would close Steps, so Steps overrule it.
    const kept = (controls: Control[] = []) =>
      controls.filter((control) => control === "hints" && lab.mode.value === "play");
    lab.presented.value = { ...task.brief, hide: kept(task.brief?.hide), lock: kept(task.brief?.lock) };
    onClose();
  }
  return (
    <Dialog title={words.teachTitle} onClose={onClose}>
      <div class="roomy teach">
        <Field label={words.title}>
          <input
            aria-label={words.title}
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
          <Segments
            label={words.student}
            options={basics.value.seatNames(position.game)}
            value={seat.value}
            onChange={(you) => (seat.value = you)}
          />
        </Field>
        {CONTROLS.map((control) => (
          <Field key={control} label={words.controls[control]}>
            <Segments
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
      <Problem message={problem ?? failure.value} />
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
            void printWorksheet(task, parts).catch((thrown: unknown) => (failure.value = messageOf(thrown)))
          }
        >
          {words.print}
        </button>
        <button type="button" onClick={present}>
          {words.present}
        </button>
      </fieldset>
    </Dialog>
  );
}
