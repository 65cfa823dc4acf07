import { text } from "../../text/index.ts";
import { Field, NumberStepper } from "../../widgets/controls.tsx";
import { usePatrolStore } from "./store.ts";

export function Settings() {
  const { editor } = usePatrolStore();
  const [game, memory] = [editor.game.value, editor.memory.value];
  const fixMemory = (memory: number) => editor.changeMoves({ memory, best_memory: undefined });
  return (
    <>
      <Field label={text.patrol.memory}>
        <NumberStepper
          label={text.patrol.memory}
          value={memory}
          min={game.wait ? 0 : 1}
          onChange={fixMemory}
        />
        <button
          type="button"
          aria-pressed={game.best_memory ?? false}
          title={text.patrol.bestMemoryMeaning}
          onClick={() => (game.best_memory ? fixMemory(memory) : editor.findBestMemory())}
        >
          {text.patrol.bestMemory}
        </button>
      </Field>
      {editor.mayGainByMemory.value && (
        <button type="button" title={text.patrol.bestMemoryMeaning} onClick={() => editor.findBestMemory()}>
          {text.patrol.findBetter}
        </button>
      )}
    </>
  );
}
