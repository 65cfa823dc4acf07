// Reads the answer of a game or a graph off the board, and counts hints and restarts.
import { computed, effect, untracked } from "@preact/signals";
import type { Goal } from "../../core/types.ts";
import { isBetterScore } from "../../core/wasm-api.ts";
import type { AppState } from "../../state/app-state.ts";
import type { StudentAnswer, TaskWork } from "../assignments/student-work.ts";
import { puzzlesOf } from "../puzzles/puzzle-store.ts";
import type { OpenTask } from "./open-task.ts";
import type { TaskBoard } from "./task-board.ts";

type Score = NonNullable<TaskWork["score"]>;

/** Marking is Rust's job. This only chooses which try to hand in. */
export function isBetter(goal: Goal, one: Score, other: Score): boolean {
  const rounds = (score: Score) => (score === "never" ? Infinity : score);
  return isBetterScore(goal, 1, 0) ? rounds(one) > rounds(other) : rounds(one) < rounds(other);
}

/** Undefined until the try is finished. Every route has a score. */
export function scoreOnBoard(app: AppState, { prepared: { goal, edges } }: OpenTask): Score | undefined {
  if (goal === "guard" || edges) return puzzlesOf(app).score.value;
  const view = app.session.view.value;
  return view?.turn === null ? view.round : app.computer.isAdjudicated.value ? "never" : undefined;
}

/** Undefined until the student has done something. */
function tryOnBoard(app: AppState, { prepared: { goal, edges } }: OpenTask): StudentAnswer | undefined {
  const { scenario, view, moves } = app.session;
  const { game, graph, seed, brief } = scenario.value;
  if (goal === "guard") return game.kind === "patrol" && game.route ? { route: game.route } : undefined;
  if (edges) return puzzlesOf(app).edgeChanges.changed.value.length > 0 ? { graph } : undefined;
  const hasMoved = view.value?.can_undo && view.value.cursor > (brief?.given ?? 0);
  return hasMoved ? { moves: moves.value, seed } : undefined;
}

function recordTries(app: AppState, open: OpenTask, board: TaskBoard, goal: Goal): () => void {
  const { session } = app;
  let last = { opened: -1, isStarted: false };
  return effect(() => {
    if (!board.isOwn.value) {
      last.isStarted = false;
      return;
    }
    const [answer, score, opened] = [tryOnBoard(app, open), scoreOnBoard(app, open), session.openCount.value];
    // A check that is under way may be of an earlier try.
    const isIdle = !open.isChecking.value && open.problem.peek() === undefined;
    untracked(() => {
      if (!answer && last.isStarted && opened !== last.opened) open.count("tries");
      last = { opened, isStarted: answer !== undefined };
      const best = open.work.value.score;
      if (answer && score !== undefined) {
        if (best === undefined || isBetter(goal, score, best)) open.setAnswer(answer, { score });
        const isOver = goal !== "guard" || isBetter(goal, score, (open.prepared.par ?? Infinity) - 1);
        if (isOver && isIdle) void open.check();
      } else if (best === undefined) open.setAnswer(answer, { isAnswered: false });
    });
  });
}

/** The graph that the task starts from is no answer. */
function recordGraph({ session }: AppState, open: OpenTask, board: TaskBoard): () => void {
  const graph = computed(() => session.scenario.value.graph);
  const start = JSON.stringify(open.prepared.scenario?.graph);
  return effect(() => {
    if (!board.isOwn.value) return;
    const drawn = graph.value?.nodes && JSON.stringify(graph.value) !== start ? graph.value : undefined;
    untracked(() => open.setAnswer(drawn && { graph: drawn }));
  });
}

/** Returns a function that stops it. */
export function recordBoardAnswers(app: AppState, open: OpenTask, board: TaskBoard): () => void {
  const { goal, task } = open.prepared;
  let hints = app.help.hintsGiven.peek();
  const disposers = [
    app.help.hintsGiven.subscribe((given) => {
      if (given > hints && board.isOwn.peek() && !open.isSettled.peek()) open.count("hints");
      hints = given;
    }),
    task.kind === "play" && goal ? recordTries(app, open, board, goal) : undefined,
    task.kind === "build" ? recordGraph(app, open, board) : undefined,
  ];
  return () => disposers.forEach((dispose) => dispose?.());
}
