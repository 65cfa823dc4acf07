// The way through an assignment or a lesson: which task is open, and whether it is being presented.
import { batch, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { PreparedTask, Submission, Variant } from "../../core/types.ts";
import { readAddress, writeAddress } from "../../state/address-bar.ts";
import type { AppState } from "../../state/app-state.ts";
import { recordAchievement, starsOf } from "../../state/progress.ts";
import { setResumePoint } from "../../state/resume.ts";
import { checkResponse, prepareTask } from "../assignments/assignment-api.ts";
import { WORK_ITEM } from "../assignments/student-work.ts";
import { campaignData } from "../puzzles/campaign.ts";
import { OpenTask } from "./open-task.ts";
import type { Source } from "./source.ts";
import { freshWork, isMarked, WorkStore } from "./work-store.ts";

export class Runner {
  readonly source: Source;
  /** The open task, from 0. The page after the last task has the number of tasks. */
  readonly index = signal(0);
  /** Both are absent while the task is being prepared. */
  readonly task = signal<OpenTask | undefined>();
  readonly problem = signal<string | undefined>();
  /** What a teacher does in front of the class is kept apart from the work in this browser. */
  readonly #presented = signal<WorkStore | undefined>();
  readonly #own: WorkStore;
  readonly #app: AppState;
  readonly #prepared = new Map<string, Promise<PreparedTask>>();
  readonly #stopTicking: () => void;
  /** Goes up with each change of task, so that a slow preparation never lands on another. */
  #turn = 0;

  constructor(app: AppState, source: Source, store: WorkStore) {
    [this.#app, this.source, this.#own] = [app, source, store];
    this.#stopTicking = effect(() => {
      const item = `lesson:${source.assignment.id}`;
      if (source.role === "lesson" && this.isPassed && untracked(() => starsOf(item)) === 0)
        untracked(() => recordAchievement(item));
    });
    this.goTo(Math.min(source.task ?? store.work.peek().task, this.count - 1));
  }

  get count(): number {
    return this.source.assignment.tasks.length;
  }

  get store(): WorkStore {
    return this.#presented.value ?? this.#own;
  }

  get isPresenting(): boolean {
    return this.#presented.value !== undefined;
  }

  /** Only a student has a page after the last task. */
  get hasEndPage(): boolean {
    return this.source.role !== "preview" && !this.isPresenting;
  }

  /** Whether every marked task is done. A lesson that has none needs all of its pages. */
  get isPassed(): boolean {
    const { tasks } = this.source.assignment;
    const hasMarked = tasks.some(isMarked);
    return tasks.every((task, index) => (hasMarked && !isMarked(task)) || this.#own.isDone(index));
  }

  get #variant(): Variant {
    return this.source.role === "assignment" ? this.#own.work.peek().name : 0;
  }

  goTo(wanted: number): void {
    const index = Math.min(Math.max(wanted, 0), this.count - (this.hasEndPage ? 0 : 1));
    const turn = this.#close();
    this.index.value = index;
    if (index === this.count) return;
    this.store.change({ task: index });
    if (this.source.role !== "assignment")
      writeAddress({ ...readAddress(), fragment: `${this.source.link}&task=${index + 1}` });
    this.#prepare(index)
      .then((prepared) => turn === this.#turn && this.#open(index, prepared))
      .catch((thrown: unknown) => turn === this.#turn && (this.problem.value = messageOf(thrown)));
  }

  setPresenting(isOn: boolean): void {
    batch(() => {
      this.#presented.value = isOn ? new WorkStore(this.source, freshWork(this.source)) : undefined;
      this.#app.session.presentedBrief.value = undefined;
      this.goTo(this.index.peek());
    });
  }

  /** Checks the answers that the student has given but not checked. One that cannot be checked stays as it is. */
  async checkRest(): Promise<void> {
    for (const [index, task] of this.source.assignment.tasks.entries()) {
      const done = this.#own.at(index);
      if (isMarked(task) && done?.answer && !done.mark) await this.check(index).catch(() => undefined);
    }
  }

  /** Rejects if the task cannot be marked. */
  async check(index: number): Promise<void> {
    const store = this.store;
    const { digest = "", answer } = store.at(index) ?? {};
    const response = { task: digest, ...answer };
    const { status, feedback } = await checkResponse(this.source.assignment, index, this.#variant, response);
    const isCurrent = JSON.stringify(store.at(index)?.answer) === JSON.stringify(answer);
    if (isCurrent) store.update(index, { mark: { status, feedback } });
  }

  submission(): Submission {
    const [{ id, title, tasks }, { name, attempt }] = [this.source.assignment, this.#own.work.value];
    const responses = tasks.map((_, index) => {
      const { digest = "", answer, hints, tries } = this.#own.at(index) ?? {};
      return { task: digest, ...answer, hints, tries };
    });
    return {
      version: 1,
      assignment: id,
      title,
      name,
      attempt,
      time: Math.floor(Date.now() / 1000),
      responses,
    };
  }

  dispose(): void {
    this.#close();
    this.#stopTicking();
    this.#app.session.presentedBrief.value = undefined;
  }

  #close(): number {
    this.task.peek()?.dispose();
    this.task.value = this.problem.value = undefined;
    return ++this.#turn;
  }

  #open(index: number, prepared: PreparedTask): void {
    const [{ assignment, role }, store, isPresented] = [this.source, this.store, this.isPresenting];
    store.begin(index, prepared.digest);
    const check = () => this.check(index);
    const context = { assignment, index, variant: this.#variant, prepared, store, isPresented, check };
    this.task.value = new OpenTask(this.#app, context);
    if (role !== "preview" && !isPresented) setResumePoint(WORK_ITEM, prepared.scenario);
    // A generated puzzle can take seconds.
    if (assignment.tasks[index + 1]?.puzzle) this.#prepare(index + 1).catch(() => undefined);
  }

  /** A failure is not kept, so that opening the task again tries again. */
  #prepare(index: number): Promise<PreparedTask> {
    const key = JSON.stringify([index, this.#variant]);
    const preparing =
      this.#prepared.get(key) ??
      prepareTask(this.source.assignment, index, this.#variant).then(async (prepared) => {
        if (prepared.edges) await campaignData.load();
        return prepared;
      });
    this.#prepared.set(key, preparing);
    preparing.catch(() => this.#prepared.delete(key));
    return preparing;
  }
}
