// Puts a task's scenario into the session, and keeps what the student does with it.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { PreparedTask, Scenario } from "../../core/types.ts";
import { readScenario } from "../../core/wasm-api.ts";
import type { AppState } from "../../state/app-state.ts";
import { openDrawers } from "../../state/drawers.ts";
import { withoutClockMoves } from "../../state/game-definition.ts";
import { showsLabels } from "../../state/look.ts";
import type { Mode } from "../../state/session.ts";
import type { TaskWork } from "../assignments/student-work.ts";
import { stepPlayerOf } from "../steps/step-player.ts";
import type { OpenTask } from "./open-task.ts";

function startOf({ task, goal, edges }: PreparedTask, scenario: Scenario): Scenario {
  // A route and a changed graph have hints of their own. The hidden verdict keeps the solver's answer off the board.
  const hasOwnHints = task.hints === true && (goal === "guard" || edges !== undefined);
  const hide = scenario.brief?.hide?.filter((control) => !(hasOwnHints && control === "hints"));
  // The input of a level that changes its graph finds the level by its id.
  return { ...scenario, brief: { ...scenario.brief, hide, puzzle: edges && task.level } };
}

function changesBetween(start: Scenario, now: Scenario): TaskWork["board"] {
  const fields = Object.keys({ ...start, ...now }) as (keyof Scenario)[];
  const changed = fields.filter((field) => JSON.stringify(start[field]) !== JSON.stringify(now[field]));
  return Object.fromEntries(changed.map((field) => [field, now[field] ?? null]));
}

/** Throws if the result is no scenario. */
function withChanges(start: Scenario, changes: TaskWork["board"]): Scenario {
  const fields = Object.entries({ ...start, ...changes }).filter(([, value]) => value !== null);
  return readScenario(JSON.stringify(Object.fromEntries(fields)));
}

export class TaskBoard {
  /** Whether the board shows the key instead of the student's own game or graph. */
  readonly showsKey = signal(false);
  /** The `openCount` of the game that the student has asked to try. */
  readonly #tried = signal(-1);
  readonly #app: AppState;
  readonly #open: OpenTask;
  readonly #start: Scenario;
  readonly #disposers: (() => void)[] = [];
  #shape = "";
  #isDisposed = false;

  /** Whether the session holds the student's own work. A link that is followed replaces it before the task closes. */
  readonly isOwn = computed(() => this.#app.session.isTask.value && !this.showsKey.value);

  /** Whether a presenter has changed the board, so that the key no longer belongs to it. */
  readonly isEdited = computed(() => this.#app.session.keys.value.shape !== this.#shape);

  /** A question is about the given position, so the computer must not move on before the student has seen it. */
  readonly isHeld = computed(() => {
    const [{ session }, { kind }] = [this.#app, this.#open.task];
    const view = session.view.value;
    return (
      (kind === "number" || kind === "choice") &&
      !session.definition.value.isRealTime &&
      view?.computer_to_move === true &&
      view.cursor === (this.#start.play?.moves?.length ?? 0) &&
      this.#tried.value !== session.openCount.value
    );
  });

  readonly isPicking = computed(
    () => this.#open.task.kind === "pick" && this.isOwn.value && !this.isEdited.value,
  );

  /** Throws if the scenario is refused. */
  constructor(app: AppState, open: OpenTask, scenario: Scenario) {
    const { session } = app;
    const { task } = open;
    this.#start = startOf(open.prepared, scenario);
    [this.#app, this.#open] = [app, open];
    openDrawers.value = [];
    this.restore();
    this.#shape = session.keys.peek().shape;
    this.#disposers.push(
      effect(() => {
        session.isFrozen.value = this.isPicking.value || this.isHeld.value;
      }),
      effect(() => {
        // The words of a task refer to nodes by their labels.
        const hasAnalysis = openDrawers.value.includes("analysis");
        showsLabels.value = hasAnalysis || !(task.kind === "play" && !task.scenario);
      }),
      effect(() => {
        if (!open.isPresented) return;
        session.presentedBrief.value = open.isRevealed.value ? {} : (this.#start.brief ?? {});
      }),
      effect(() => {
        const now = withoutClockMoves(session.games, session.scenario.value);
        if (this.isOwn.value && !session.isDragging.value)
          untracked(() => open.update({ board: changesBetween(this.#start, now) }));
      }),
    );
  }

  get firstMode(): Mode {
    const { kind, show } = this.#open.task;
    return kind === "build" ? "edit" : show === "paper" || show === "corners" ? "steps" : "play";
  }

  /** Shows the board as the student left it, or as the task sets it if that cannot be read. */
  restore(): void {
    try {
      this.#show(withChanges(this.#start, this.#open.work.peek().board));
    } catch {
      this.#show(this.#start);
    }
  }

  showKey(scenario: Scenario): void {
    if (!this.#isDisposed) this.#show(scenario, true);
  }

  tryGame(): void {
    this.#tried.value = this.#app.session.openCount.value;
  }

  /** A route and changed edges are part of the scenario, so a new game would keep them. */
  restart(): void {
    const { session } = this.#app;
    if (session.definition.value.isRealTime || this.#open.prepared.edges) this.#show(this.#start);
    else session.newGame();
  }

  dispose(): void {
    const { session } = this.#app;
    this.#isDisposed = true;
    for (const dispose of this.#disposers) dispose();
    session.isFrozen.value = true;
    showsLabels.value = openDrawers.peek().includes("analysis");
    if (session.isTask.peek()) session.setMode("play");
  }

  #show(scenario: Scenario, isKey = false): void {
    const [{ session, adviceStore }, { kind, show }] = [this.#app, this.#open.task];
    const method = show === "paper" || show === "corners" ? show : undefined;
    batch(() => {
      session.open(scenario, { isDraft: kind === "build" || kind === "read", isTask: true });
      this.showsKey.value = isKey;
      if (this.#open.isPresented && !this.#open.isRevealed.peek())
        session.presentedBrief.value = this.#start.brief ?? {};
      if (method) stepPlayerOf(this.#app).method.value = method;
      session.setMode(isKey ? "play" : this.firstMode);
    });
    [adviceStore.showValues.value, adviceStore.showZones.value] = [show === "values", show === "zones"];
  }
}
