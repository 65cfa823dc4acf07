// The puzzle or the challenge on screen, how the attempt at it stands, and what is remembered of it.
import { computed, effect, untracked } from "@preact/signals";
import type { Goal, Scenario } from "../../core/types.ts";
import { starsFor } from "../../core/wasm-api.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { withoutClockMoves } from "../../state/game-definition.ts";
import { oncePerSession } from "../../state/once-per-session.ts";
import { recordAchievement } from "../../state/progress.ts";
import { setResumePoint } from "../../state/resume.ts";
import type { Session } from "../../state/session.ts";
import { type Level, levelById } from "./campaign.ts";
import { dateOfDaily, today } from "./daily.ts";
import { EdgeChanges } from "./edge-changes.ts";
import { LinkCheck } from "./link-check.ts";
import { openPuzzle, startOfPuzzle } from "./puzzle-links.ts";

export interface OpenPuzzle {
  /** A challenge has none. */
  id?: string;
  level?: Level;
  goal: Goal;
  /** Absent in a challenge where no best score is known. */
  par?: number;
  /** The challenger's score. */
  toBeat?: number;
}

/** A link of release 1 holds only the level's id, so a level's goal and par come from the campaign. */
function puzzleIn(brief: Scenario["brief"]): OpenPuzzle | undefined {
  const level = levelById(brief?.puzzle);
  const { goal, par } = level ?? brief ?? {};
  return goal
    ? {
        id: brief?.puzzle ?? undefined,
        level,
        goal,
        par: par ?? undefined,
        toBeat: brief?.to_beat ?? undefined,
      }
    : undefined;
}

export const isPuzzle = ({ brief }: Scenario) => puzzleIn(brief) !== undefined;

/** Everything that the player can change in a puzzle. */
const workIn = ({ play, game, graph }: Scenario) => JSON.stringify([play?.moves ?? [], game, graph]);

export class PuzzleStore {
  readonly edgeChanges: EdgeChanges;
  readonly linkCheck: LinkCheck;
  readonly #session: Session;
  readonly #brief = computed(() => this.#session.scenario.value.brief);

  readonly #kept = computed(() => withoutClockMoves(this.#session.games, this.#session.scenario.value));
  readonly #work = computed(() => workIn(this.#kept.value));

  readonly puzzle = computed(() => puzzleIn(this.#brief.value));

  readonly guarded = computed(() => {
    const { scenario, solver, definition } = this.#session;
    const { best } = solver.verdict.value;
    return best && definition.value.guardedTargets?.(scenario.value.game, best);
  });

  /** The score of a finished game, of a route, or of changes that reach the goal. A stopped solver gives none. */
  readonly score = computed((): number | undefined => {
    const { view, solver } = this.#session;
    const [goal, { best }] = [this.puzzle.value?.goal, solver.verdict.value];
    if (!goal || !best || solver.table.value.state !== "ready") return undefined;
    if (goal === "free" || goal === "trap")
      return (best.value === null) === (goal === "free") ? this.edgeChanges.changed.value.length : undefined;
    if (goal === "guard") return this.guarded.value?.count;
    return view.value?.turn === null ? view.value.round : undefined;
  });

  readonly stars = computed(() => this.starsAt(this.score.value));

  /** A route can always be drawn further, so it ends its puzzle only when it guards everything or beats a challenger. */
  readonly isFinished = computed(() => {
    const [{ goal, toBeat } = {}, score] = [this.puzzle.value, this.score.value];
    if (score === undefined || goal !== "guard") return score !== undefined;
    return score === this.guarded.value?.total || score > (toBeat ?? Infinity);
  });

  constructor({ session, boardInput, adviceStore }: AppState) {
    [this.#session, this.edgeChanges] = [session, new EdgeChanges(session)];
    effect(() => {
      boardInput.value = this.edgeChanges.level.value && this.edgeChanges;
    });
    effect(() => {
      if (this.puzzle.value && !session.isTask.value)
        adviceStore.showValues.value = adviceStore.showZones.value = false;
    });
    this.linkCheck = new LinkCheck(
      session,
      () => this.puzzle.value !== undefined,
      () => (this.isFinished.value ? this.#work.value : undefined),
    );
    this.#remember();
  }

  starsAt(score: number | null | undefined): number {
    const { goal, par } = this.puzzle.value ?? {};
    if (!this.linkCheck.counts.value) return 0;
    return goal && par !== undefined && typeof score === "number" ? starsFor(goal, par, score) : 0;
  }

  /** The scenario without the player's route or changes. */
  #start(): Scenario | undefined {
    const [{ level, goal } = {}, scenario] = [this.puzzle.value, this.#session.scenario.value];
    if (level?.edges) return startOfPuzzle(level.id, level);
    if (goal !== "guard" || scenario.game.kind !== "patrol") return undefined;
    return { ...scenario, game: { ...scenario.game, method: "route", route: undefined } };
  }

  restart(): void {
    const [start, id] = [this.#start(), this.puzzle.value?.id];
    if (id && !this.linkCheck.counts.value) openPuzzle(id);
    else if (start) this.#session.restart(() => start);
    else this.#session.newGame();
    this.linkCheck.recheck();
  }

  /** Only the player's own moves count, so that opening someone's link earns and overwrites nothing. */
  #remember(): void {
    const session = this.#session;
    const [kept, work] = [this.#kept, this.#work];
    let opened = { visit: -1, work: "", isUsersTurn: false, isTouched: false };
    effect(() => {
      const [id, visit, stars, isFinished] = [
        this.puzzle.value?.id,
        session.visitCount.value,
        this.stars.value,
        this.isFinished.value,
      ];
      const { state } = this.linkCheck.standing.value;
      // In a link, neither a replay nor the computer's reply is the user's doing.
      const isByUser = work.value !== opened.work && (state === "own" || opened.isUsersTurn);
      const isUsersTurn =
        session.view.value?.computer_to_move === false ||
        !session.definition.value.hasAdvice ||
        !!this.edgeChanges.level.value;
      opened = {
        visit,
        work: work.value,
        isUsersTurn,
        isTouched: visit === opened.visit && (opened.isTouched || isByUser),
      };
      const scenario = kept.value;
      if (state !== "own" && state !== "confirmed") return;
      if (id === undefined || session.isTask.value || !opened.isTouched) return;
      untracked(() => {
        if (stars > 0) recordAchievement(`puzzle:${id}`, { stars, isOnTime: dateOfDaily(id) === today() });
        setResumePoint(`puzzle:${id}`, isFinished ? undefined : scenario);
      });
    });
  }
}

export const puzzlesOf = oncePerSession((app: AppState) => new PuzzleStore(app));
export const usePuzzles = () => puzzlesOf(useApp());
