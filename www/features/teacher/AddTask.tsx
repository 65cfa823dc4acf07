import { useSignal } from "@preact/signals";
import { BookOpen, Dices, Map as MapIcon, Puzzle, Type, Waypoints } from "lucide";
import type { Task } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import { teacher } from "../../text/teacher.ts";
import { Icon } from "../../widgets/Icon.tsx";
import { editBoard } from "./board-visits.ts";
import { puzzleSeed } from "./BoardFields.tsx";
import { type Draft, MAX_TASKS } from "./draft.ts";
import { gameOf, playTaskOn, withKind } from "./task-options.ts";
import { BoardChoiceDialog, ReadyTaskDialog } from "./TaskPickers.tsx";

const ICONS = {
  board: MapIcon,
  level: Puzzle,
  puzzle: Dices,
  lesson: BookOpen,
  build: Waypoints,
  words: Type,
};
type Source = keyof typeof ICONS;

export function AddTask({ draft }: { draft: Draft }) {
  const { session } = useApp();
  const dialog = useSignal<Source | undefined>(undefined);
  const close = () => (dialog.value = undefined);
  function add(task: Task): void {
    close();
    draft.openKey.value = draft.insert(task);
  }
  function choose(source: Source): void {
    const game = draft.tasks.flatMap((task) => gameOf(task) ?? []).at(-1)?.kind ?? "cops";
    if (source === "puzzle")
      add({ kind: "play", puzzle: { game, difficulty: 2, seed: puzzleSeed(), varies: true } });
    else if (source === "build") add(withKind(session.games, { kind: "read" }, "build"));
    else if (source === "words") add({ kind: "read" });
    else dialog.value = source;
  }
  return (
    <section class="add-task" aria-labelledby="add-task">
      <h3 id="add-task">{draft.tasks.length > 0 ? teacher.builder.add : teacher.builder.addFirst}</h3>
      {draft.isFull && <p class="muted">{teacher.builder.full(MAX_TASKS)}</p>}
      <fieldset disabled={draft.isFull}>
        {(Object.keys(ICONS) as Source[]).map((source) => (
          <button key={source} type="button" onClick={() => choose(source)}>
            <Icon of={ICONS[source]} />
            <b>{teacher.sources[source][0]}</b>
            <small class="muted">{teacher.sources[source][1]}</small>
          </button>
        ))}
      </fieldset>
      {dialog.value === "board" && (
        <BoardChoiceDialog
          onChoose={(scenario) => add(playTaskOn(session.games, scenario))}
          onDraw={(scenario) => editBoard(session, draft.id, undefined, scenario)}
          onClose={close}
        />
      )}
      {(dialog.value === "level" || dialog.value === "lesson") && (
        <ReadyTaskDialog source={dialog.value} draft={draft} onClose={close} />
      )}
    </section>
  );
}
