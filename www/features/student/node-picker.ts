// The input of a task that asks for nodes: a tap picks one, and another tap drops it.
import { computed, effect } from "@preact/signals";
import { type Annotation, rings } from "../../canvas/annotation.ts";
import type { AppState } from "../../state/app-state.ts";
import type { BoardInput } from "../../state/game-ui.ts";
import { student as words } from "../../text/student.ts";
import { describePlace, describePosition, placeName } from "../play/narration.ts";
import type { OpenTask } from "./open-task.ts";
import type { TaskBoard } from "./task-board.ts";

export class NodePicker implements BoardInput {
  readonly #app: AppState;
  readonly #open: OpenTask;

  /** An empty list is the answer that there are none. */
  readonly picked = computed(() => this.#open.work.value.answer?.nodes);

  constructor(app: AppState, open: OpenTask) {
    [this.#app, this.#open] = [app, open];
  }

  /** Takes over the board's input. Returns a function that gives it back. */
  attach(board: TaskBoard): () => void {
    const { boardInput, help } = this.#app;
    return effect(() => {
      if (!board.isPicking.value) return;
      boardInput.value = this;
      help.note.value = { headline: "", annotations: this.#annotations() };
      return () => {
        help.note.value = undefined;
        if (boardInput.peek() === this) boardInput.value = undefined;
      };
    });
  }

  pick(place: number): void {
    const picked = this.picked.value ?? [];
    const kept = this.#open.task.any ? [] : picked.filter((other) => other !== place);
    const nodes = picked.includes(place) ? kept : [...kept, place].sort((one, other) => one - other);
    this.#open.setAnswer(nodes.length > 0 ? { nodes } : undefined);
  }

  notablePlaces(): number[] {
    return [...(this.#app.session.drawing.value?.places.keys() ?? [])];
  }

  marks(): object {
    return {};
  }

  name(place: number): string {
    return placeName(this.#app, place);
  }

  describePlace(place: number): string {
    return words.pick.place(describePlace(this.#app, place), this.picked.value?.includes(place) ?? false);
  }

  describePosition(): string {
    return `${describePosition(this.#app)} ${words.pick.keys}`;
  }

  #annotations(): Annotation[] {
    const [picked, key] = [this.picked.value ?? [], this.#open.key.value];
    if (this.#open.showsKey.value && key) return rings(key.response.nodes ?? [], "good");
    // A dot would cover the next cell of a map, or a treasure's time.
    const { needsMap, isRealTime } = this.#app.session.definition.value;
    const dots = needsMap || isRealTime ? [] : picked;
    return [
      ...rings(picked, "pursuer"),
      ...dots.map((place): Annotation => ({
        kind: "tag",
        place,
        tone: "pursuer",
        text: "●",
        isBeside: true,
      })),
    ];
  }
}
