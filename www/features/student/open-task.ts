// The task on screen: its answer, the check of that, and its key.
import { computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { AnswerKey, Assignment, PreparedTask, Task, Variant } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";
import { answerKey, replayOf } from "../assignments/assignment-api.ts";
import type { StudentAnswer, TaskWork } from "../assignments/student-work.ts";
import { recordBoardAnswers } from "./board-answers.ts";
import { NodePicker } from "./node-picker.ts";
import { TaskBoard } from "./task-board.ts";
import { isMarked, type WorkStore } from "./work-store.ts";

interface Context {
  assignment: Assignment;
  index: number;
  variant: Variant;
  prepared: PreparedTask;
  store: WorkStore;
  isPresented: boolean;
  check: () => Promise<void>;
}

export class OpenTask {
  readonly prepared: PreparedTask;
  readonly task: Task;
  readonly isPresented: boolean;
  /** Whether the student can check the answer. If not, nothing may tell whether it is right. */
  readonly hasFeedback: boolean;
  readonly board?: TaskBoard;
  readonly picker?: NodePicker;
  /** Whether a teacher has asked for the key. */
  readonly isRevealed = signal(false);
  readonly isChecking = signal(false);
  /** Why the last check, or the search for the key, failed. */
  readonly problem = signal<string | undefined>();
  /** Null if the task has none. It is fetched only once it may be shown. */
  readonly key = signal<AnswerKey | null | undefined>();
  readonly #context: Context;
  readonly #disposers: (() => void)[] = [];

  readonly work = computed((): TaskWork => this.#context.store.at(this.#context.index) ?? { digest: "" });
  readonly mark = computed(() => (this.hasFeedback ? this.work.value.mark : undefined));
  readonly isRight = computed(() => this.mark.value?.status === "correct");
  readonly hasGivenUp = computed(() => this.hasFeedback && this.work.value.hasGivenUp === true);
  /** An answer stays once it is known to be right, or the key has been seen. */
  readonly isSettled = computed(() => this.isRight.value || this.hasGivenUp.value);
  readonly showsKey = computed(() => this.isRevealed.value || this.hasGivenUp.value);

  /** Throws if the board is refused. */
  constructor(app: AppState, context: Context) {
    const { prepared, assignment, index, variant } = context;
    [this.#context, this.prepared, this.task] = [context, prepared, prepared.task];
    this.isPresented = context.isPresented;
    this.hasFeedback = assignment.feedback === true && isMarked(this.task);
    if (prepared.scenario) {
      const board = (this.board = new TaskBoard(app, this, prepared.scenario));
      this.#disposers.push(() => board.dispose(), recordBoardAnswers(app, this, board));
      if (this.task.kind === "pick") {
        this.picker = new NodePicker(app, this);
        this.#disposers.push(this.picker.attach(board));
      }
    }
    const needsKey = computed(() => this.isSettled.value || this.isRevealed.value);
    this.#disposers.push(
      effect(() => {
        if (!needsKey.value || this.key.peek() !== undefined) return;
        untracked(() => answerKey(assignment, index, variant)).then(
          (key) => (this.key.value = key ?? null),
          (thrown: unknown) => ([this.key.value, this.problem.value] = [null, messageOf(thrown)]),
        );
      }),
    );
  }

  update(changes: Partial<TaskWork>): void {
    const work = this.work.peek();
    if (JSON.stringify({ ...work, ...changes }) !== JSON.stringify(work))
      this.#context.store.update(this.#context.index, changes);
  }

  /** Without an answer, the task is blank again. */
  setAnswer(answer: StudentAnswer | undefined, more: Partial<TaskWork> = {}): void {
    // The editor stays open, and a graph that has changed is no longer known to be right.
    if (this.task.kind === "build" ? this.hasGivenUp.peek() : this.isSettled.peek()) return;
    const work = this.work.peek();
    const mark = JSON.stringify(answer) === JSON.stringify(work.answer) ? work.mark : undefined;
    this.update({ answer, isAnswered: answer !== undefined, mark, ...more });
  }

  count(what: "hints" | "tries"): void {
    this.update({ [what]: (this.work.peek()[what] ?? 0) + 1 });
  }

  async check(): Promise<void> {
    const { answer, mark } = this.work.peek();
    if (!this.hasFeedback || !answer || mark || this.isChecking.peek()) return;
    // A game counts its restarts instead.
    if (this.task.kind !== "play") this.count("tries");
    [this.isChecking.value, this.problem.value] = [true, undefined];
    await this.#context.check().catch((thrown: unknown) => (this.problem.value = messageOf(thrown)));
    this.isChecking.value = false;
  }

  /** Plays the key of a game, or shows the graph that it builds. */
  async showKeyOnBoard(): Promise<void> {
    const [{ assignment, index, variant }, key] = [this.#context, this.key.peek()];
    try {
      const scenario = key && (await replayOf(assignment, index, variant, key.response));
      if (scenario) this.board?.showKey(scenario);
    } catch (thrown) {
      this.problem.value = messageOf(thrown);
    }
  }

  /** Forgets the answer and the board. */
  clear(): void {
    this.#context.store.replace(this.#context.index, { digest: this.prepared.digest });
  }

  dispose(): void {
    for (const dispose of this.#disposers.splice(0).reverse()) dispose();
  }
}
