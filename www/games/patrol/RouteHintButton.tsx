import { useSignal } from "@preact/signals";
import { Lightbulb } from "lucide";
import { useEffect } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import { allowsPuzzleHints } from "../../state/disclosure.ts";
import type { Note } from "../../state/help-store.ts";
import { text } from "../../text/index.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { notesOf } from "./route-hint.ts";
import { usePatrolStore } from "./store.ts";

/** Hints for the route that the user is drawing: which treasure is left too long, and then where to go next. */
export function RouteHintButton() {
  const { session } = useApp();
  const { editor, isDrawingRoute } = usePatrolStore();
  const { patrollers = 1, access } = editor.game.value;
  if (!allowsPuzzleHints(session) || !isDrawingRoute.value || patrollers > 1 || access) return null;
  return <StepsOfHint key={session.openCount.value} />;
}

function StepsOfHint() {
  const { session, help } = useApp();
  const { editor } = usePatrolStore();
  const [asked, notes] = [useSignal(0), useSignal<Note[] | undefined>(undefined)];
  const count = notes.value?.length ?? 1;
  useEffect(() => {
    if (asked.value === 0) return;
    help.note.value = notes.value?.[asked.value - 1] ?? { headline: text.page.thinking };
    return () => (help.note.value = undefined);
  }, [asked.value, notes.value]);

  async function ask(): Promise<void> {
    if (asked.value === count || ++asked.value > 1) return;
    const [scenario, stops] = [session.scenario.peek(), editor.stops.peek()];
    help.countHint(String(stops));
    notes.value = await session.jobs
      .help((api) => api.routeHint(scenario, stops))
      .then(
        (hint) => notesOf(hint, stops, (node) => editor.name(node)),
        () => [{ headline: text.help.notLoaded }],
      );
  }
  return (
    <ToolButton
      icon={Lightbulb}
      label={asked.value > 0 && count > 1 ? text.help.where : text.page.hint}
      aria-disabled={asked.value === count}
      onClick={() => void ask()}
    />
  );
}
