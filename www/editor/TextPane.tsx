// The board as text. Each keystroke is applied to the board as it was when typing began, so that a node
// whose name is half typed loses neither its position nor its settings.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useParts } from "../app/parts.ts";
import { boardText } from "../core/rules.ts";
import type { Scenario } from "../core/types.ts";
import { text } from "../text/index.ts";
import { Message } from "../ui/controls.tsx";
import type { Ruler } from "./studio.ts";

const PAUSE_MS = 250;

export function TextPane() {
  const { studio, lab } = useParts();
  const pane = useRef<HTMLTextAreaElement>(null);
  const typing = useRef<{ from: Scenario; ruler?: Ruler; opened: number; timer?: number } | undefined>(
    undefined,
  );
  const problem = useSignal<string | undefined>(undefined);
  const [easel, opened] = [studio.easel.value, lab.opened.value];
  const isMap = easel?.map !== undefined;

  useLayoutEffect(() => {
    if (typing.current?.opened === opened || !easel || !pane.current) return;
    clearTimeout(typing.current?.timer);
    if (studio.unapplied?.drawing !== lab.keys.peek().drawing) studio.unapplied = undefined;
    [typing.current, problem.value] = [undefined, studio.unapplied?.problem];
    pane.current.value = studio.unapplied?.typed ?? boardText(studio.scenario);
  }, [easel, opened]);

  function apply(): void {
    const run = typing.current;
    if (run?.timer === undefined || !pane.current) return;
    clearTimeout(run.timer);
    problem.value = studio.attempt(
      { text: pane.current.value },
      { from: run.from, ruler: run.ruler, gesture: run },
    );
    const [typed, { drawing }] = [pane.current.value, lab.keys.value];
    studio.unapplied = problem.value === undefined ? undefined : { typed, problem: problem.value, drawing };
    [run.opened, run.timer] = [lab.opened.value, undefined];
  }

  return (
    <div class="pane">
      <textarea
        ref={pane}
        aria-label={isMap ? text.editor.mapText : text.editor.edgeList}
        aria-describedby="pane-help"
        aria-invalid={problem.value !== undefined}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        onInput={() => {
          const run = (typing.current ??= { from: studio.scenario, ruler: easel?.ruler, opened });
          clearTimeout(run.timer);
          run.timer = window.setTimeout(apply, PAUSE_MS);
        }}
        onBlur={apply}
      />
      <p id="pane-help" class={problem.value ? "problem" : "quiet"} aria-live="polite">
        <Message text={problem.value ?? (isMap ? text.editor.mapTextHelp : text.editor.edgeListHelp)} />
      </p>
    </div>
  );
}
