// The bar that replaces the site's header while a task is open, so that nothing can lift its restrictions.
import { ArrowLeft, Check, Flag, Send, X } from "lucide";
import { useEffect, useRef } from "preact/hooks";
import { student as words } from "../../text/student.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { Icon } from "../../widgets/Icon.tsx";
import { RevealButton, StopPresentingButton } from "../classroom/PresenterButtons.tsx";
import { ModeSwitch } from "../editor/ModeSwitch.tsx";
import type { Runner } from "./runner.ts";
import { statusOf, type TaskStatus } from "./task-status.ts";

/** The keys that a presenter's remote sends. */
const PAGE_KEYS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

function usePageKeys(runner: Runner, isOn: boolean): void {
  useEffect(() => {
    if (!isOn) return;
    function onKey(event: KeyboardEvent): void {
      const step = PAGE_KEYS[event.key];
      if (!step || (event.target instanceof Element && event.target.matches("dialog *, textarea"))) return;
      event.preventDefault();
      const index = runner.index.peek() + step;
      if (index >= 0 && index < runner.count) runner.goTo(index);
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [runner, isOn]);
}

export function TaskBar({ runner, onLeave }: { runner: Runner; onLeave: () => void }) {
  const [{ role, assignment }, open] = [runner.source, runner.task.value];
  const { isPresenting } = runner;
  usePageKeys(runner, isPresenting || role === "preview");
  return (
    <nav class={`task-bar ${isPresenting ? "presented" : ""}`} aria-label={words.tasks}>
      {!isPresenting && (
        <button
          type="button"
          class="icon"
          aria-label={words.leave[role]}
          title={words.leave[role]}
          onClick={onLeave}
        >
          <Icon of={ArrowLeft} />
        </button>
      )}
      <h1>{assignment.title || words.assignment}</h1>
      <TaskStrip runner={runner} />
      <div class="buttons">
        {isPresenting && open?.board && <ModeSwitch />}
        {(isPresenting || role === "preview") && (
          <RevealButton
            isOn={open?.isRevealed.value ?? false}
            onChange={(isOn) => open && (open.isRevealed.value = isOn)}
          />
        )}
        {isPresenting && <StopPresentingButton onStop={() => runner.setPresenting(false)} />}
        {runner.hasEndPage && (
          <ToolButton
            icon={role === "lesson" ? Flag : Send}
            label={role === "lesson" ? words.progressPage : words.handIn.title}
            aria-current={runner.index.value === runner.count ? "step" : undefined}
            onClick={() => runner.goTo(runner.count)}
          />
        )}
      </div>
    </nav>
  );
}

function TaskStrip({ runner }: { runner: Runner }) {
  const [strip, current] = [useRef<HTMLOListElement>(null), runner.index.value];
  useEffect(() => {
    // `scrollIntoView` would also scroll a page that embeds this one.
    const [list, item] = [strip.current, strip.current?.querySelector<HTMLElement>("[aria-current]")];
    if (list && item) list.scrollLeft = item.offsetLeft - (list.clientWidth - item.offsetWidth) / 2;
  }, [current]);
  return (
    <ol ref={strip} class="task-strip">
      {runner.source.assignment.tasks.map((_, index) => {
        const status = statusOf(runner, index);
        return (
          <li key={index}>
            <button
              type="button"
              aria-label={words.taskWithStatus(index + 1, words.statuses[status])}
              aria-current={index === current ? "step" : undefined}
              onClick={() => runner.goTo(index)}
            >
              <TaskNumber index={index} status={status} />
            </button>
          </li>
        );
      })}
    </ol>
  );
}

export function TaskNumber({ index, status }: { index: number; status: TaskStatus }) {
  const sign = status === "right" ? Check : status === "wrong" || status === "shown" ? X : undefined;
  return (
    <span class="task-number" data-status={status}>
      {index + 1}
      {sign && <Icon of={sign} />}
    </span>
  );
}
