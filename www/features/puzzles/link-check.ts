// Whether the puzzle on screen is what it claims to be. Anyone can write a link, so only our own copies are trusted.
import { computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { Scenario } from "../../core/types.ts";
import { encodeLink } from "../../core/wasm-api.ts";
import { hasFullModule } from "../../core/wasm-modules.ts";
import { withoutClockMoves } from "../../state/game-definition.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import { isOwnCopy } from "./puzzle-links.ts";

/** Resolves to the reason why a scenario is not a true attempt at its puzzle, if there is one. */
export type PuzzleChecker = (scenario: Scenario) => Promise<string | undefined>;

export type Standing =
  { state: "own" | "checking" | "confirmed" } | { state: "false" | "unchecked"; why: string };

/** Holds the link of the user's own game, so that a reload does not make it a stranger's. */
const OWN_GAME_KEY = "pursuit-lab:own-puzzle";

export class LinkCheck {
  readonly standing = signal<Standing>({ state: "own" });
  /** Whether the link arrived unplayed, or has passed an earlier check. */
  readonly #isPresumedTrue = signal(false);
  readonly #session: Session;
  /** The shell supplies it, because the assignments' code depends on the puzzles'. */
  #checker?: PuzzleChecker;
  #request = 0;

  /** Whether stars and par may be shown. A player does not wait for the check, which needs the full module. */
  readonly counts = computed(() => {
    const { state } = this.standing.value;
    return state === "own" || state === "confirmed" || (state !== "false" && this.#isPresumedTrue.value);
  });

  /** `result` has a new value for each finished game. */
  constructor(session: Session, isPuzzle: () => boolean, result: () => string | undefined) {
    this.#session = session;
    const ending = computed(result);
    let visit = -1;
    effect(() => {
      const [isNew, isOver] = [visit !== session.visitCount.value, ending.value !== undefined];
      visit = session.visitCount.value;
      untracked(() => {
        if (isNew) this.#arrive(isPuzzle());
        // A link can unlock what a puzzle keeps fixed, so each result is checked too.
        else if (isOver) this.recheck();
      });
    });
    effect(() => {
      if (hasFullModule.value && this.standing.peek().state === "unchecked") untracked(() => this.recheck());
    });
    effect(() => {
      if (session.scenario.value.brief?.puzzle && this.standing.value.state === "own") this.#noteOwnGame();
    });
  }

  #arrive(isPuzzle: boolean): void {
    const { scenario, isTask } = this.#session;
    const { brief, play, game } = scenario.value;
    const hasRoute = "route" in game;
    // An assignment's tasks are marked by other means.
    const isOwn = !isPuzzle || isTask.value || isOwnCopy(scenario.value) || this.#wasOwnGame();
    this.#request++;
    this.#isPresumedTrue.value = (play?.moves?.length ?? 0) <= (brief?.given ?? 0) && !hasRoute;
    this.standing.value = { state: isOwn ? "own" : "checking" };
    this.recheck();
  }

  checkWith(checker: PuzzleChecker): void {
    this.#checker = checker;
    this.recheck();
  }

  recheck(): void {
    if (this.standing.value.state === "own") return;
    const request = ++this.#request;
    const settle = (standing: Standing) => request === this.#request && (this.standing.value = standing);
    if (this.standing.value.state === "confirmed") this.#isPresumedTrue.value = true;
    if (this.standing.value.state !== "false") this.standing.value = { state: "checking" };
    this.#checker?.(this.#scenario()).then(
      (why) => settle(why ? { state: "false", why } : { state: "confirmed" }),
      (thrown: unknown) => settle({ state: "unchecked", why: messageOf(thrown) }),
    );
  }

  /** Why the result does not count, or not yet. */
  readonly remark = computed(() => {
    const [standing, words] = [this.standing.value, text.puzzles.links];
    if (this.counts.value) return undefined;
    return "why" in standing ? words[standing.state](standing.why) : words.checking;
  });

  #scenario(): Scenario {
    return withoutClockMoves(this.#session.games, this.#session.scenario.value);
  }

  #wasOwnGame(): boolean {
    try {
      return sessionStorage.getItem(OWN_GAME_KEY) === encodeLink(this.#scenario());
    } catch {
      return false;
    }
  }

  #noteOwnGame(): void {
    try {
      sessionStorage.setItem(OWN_GAME_KEY, encodeLink(this.#scenario()));
    } catch {
      // Storage is blocked, so the game is checked after a reload.
    }
  }
}
