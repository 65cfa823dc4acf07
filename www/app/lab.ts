// What is on screen: one scenario, its drawing, its verdict and its match.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { messageOf, refusalIn } from "../core/refusal.ts";
import { boardKey, type Match, openMatch, previewOf, recordOf, viewOf } from "../core/rules.ts";
import type { Brief, Control, Game, Mark, On, Play, Scenario, View } from "../core/types.ts";
import { GAMES, PANELS } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { Artist } from "./artist.ts";
import { History } from "./history.ts";
import { clearNotice, complain } from "./notice.ts";
import { Solver } from "./solver.ts";

export type BoardFields = Pick<Scenario, "board" | "graph" | "map">;

export type Mode = "play" | "edit" | "steps";
export type Access = "open" | "locked" | "hidden";

/** How a scenario comes on screen. */
export interface Arrival {
  /**
   * A `visit` leaves the last board and its history behind. A change of `rules`, and an `edit`, can be
   * undone; a `rematch` needs no undoing, and an `undo` is one.
   */
  as?: "visit" | "rules" | "edit" | "rematch" | "undo";
  /** Whether to show it even if its game cannot be played on it yet. */
  isDraft?: boolean;
  /** Changes in a row with the same gesture are undone together. */
  gesture?: object;
}

const gameKey = (game: Game, { budget }: Scenario) =>
  JSON.stringify([
    Object.entries<unknown>({ ...game })
      .filter(([, value]) => value !== undefined)
      .sort(),
    budget,
  ]);

/** Each is the same for all scenarios that share it. */
function keysOf(scenario: Scenario) {
  const { board, graph, map, game } = scenario;
  const [basics, shape] = [GAMES[game.kind], boardKey(scenario)];
  return {
    drawing: JSON.stringify([board, graph, map, "on" in game && game.on === "edges", basics.drawsAtOnce]),
    shape,
    problem: shape + gameKey(game, scenario),
    tables: shape + gameKey(basics.forTables?.(game) ?? game, scenario),
  };
}

export const freshSeed = () => crypto.getRandomValues(new Uint16Array(1))[0] ?? 0;

export class Lab {
  readonly solver = new Solver();
  readonly artist = new Artist();
  readonly history = new History();
  readonly scenario;
  readonly keys;
  /** Absent while the number of pursuers is open. */
  readonly view = signal<View | undefined>();
  /** Goes up when a scenario replaces the last, as opposed to a move being made in it. */
  readonly opened = signal(0);
  /** Goes up with each visit. */
  readonly visits = signal(0);
  /** Goes up when the browser's Back button should return to the last scenario. A run of edits counts once. */
  readonly entries = signal(0);
  /** Whether a person has put work into the scenario since the last visit. */
  readonly isWork = signal(false);
  /** Whether the experiments are on screen in its place. */
  readonly isAway = signal(false);
  /** While it is shown on a projector: the brief that stands in for the scenario's own. */
  readonly presented = signal<Brief | undefined>();
  readonly #wantedMode = signal<Mode>("play");
  readonly mode = computed(() => (this.offers(this.#wantedMode.value) ? this.#wantedMode.value : "play"));
  readonly isEditing = computed(() => this.mode.value === "edit");
  /** While a player is dragged, every cell opens a scenario. The address and the computer wait for the last. */
  readonly isDragging = signal(false);
  readonly seat = computed(() => this.scenario.value.play?.you ?? "pursuer");
  readonly opponent = computed(() => this.scenario.value.play?.opponent ?? "perfect");
  /** How many pursuers there are, as soon as the solver has settled it. */
  readonly pursuers = computed(() => {
    const [{ best }, { game }] = [this.solver.verdict.value, this.scenario.value];
    return best && PANELS[game.kind]?.pursuers(best, game);
  });
  /** The moves that lead to the position on screen. */
  readonly moves = computed(() => this.scenario.value.play?.moves?.slice(0, this.view.value?.cursor) ?? []);
  #match?: Match;
  #wasEdit = false;

  /** Throws if the scenario is refused. */
  constructor(scenario: Scenario, isDraft = false) {
    const { match, flaw } = attempt(scenario, undefined, isDraft);
    this.scenario = signal(scenario);
    this.keys = signal(keysOf(scenario));
    if (flaw !== undefined) this.enter("edit");
    this.artist.draw(scenario, flaw !== undefined);
    if (flaw === undefined) this.solver.solve(scenario);
    else this.solver.refuse(flaw);
    this.#adopt(match);
    effect(() => {
      const pursuers = this.pursuers.value;
      if (pursuers !== undefined && !this.#match) untracked(() => this.#startWith(pursuers));
    });
  }

  /** Shows another scenario. If it is refused this throws, and nothing changes. */
  open(
    scenario: Scenario,
    { as = "visit", isDraft = as === "edit" || as === "undo", gesture }: Arrival = {},
  ): void {
    const [before, old, keys] = [this.scenario.value, this.keys.value, keysOf(scenario)];
    const { match, flaw } = attempt(
      scenario,
      keys.problem === old.problem ? this.pursuers.value : undefined,
      isDraft,
    );
    const isEdit = as === "edit" || as === "undo";
    batch(() => {
      clearNotice(as === "visit");
      [this.scenario.value, this.keys.value] = [scenario, keys];
      this.opened.value++;
      this.isAway.value = false;
      this.enter(this.mode.value);
      if (!(isEdit && this.#wasEdit)) this.entries.value++;
      this.#wasEdit = isEdit;
      if (as === "visit") this.#beginVisit();
      if (as === "rules" || as === "edit") this.history.record(before, gesture);
      this.isWork.value ||= isEdit || (as === "rules" && isOwn(scenario));

      if (keys.drawing !== old.drawing || this.artist.isProvisional)
        this.artist.draw(scenario, flaw !== undefined);
      if (flaw !== undefined) this.solver.refuse(flaw);
      else if (keys.tables !== old.tables) this.solver.solve(scenario);
      else if (keys.problem !== old.problem) this.solver.askAgain(scenario);
      this.#adopt(match);
    });
  }

  /** What the scenario's brief says of a part of the page. */
  access(control: Control): Access {
    const { hide, lock } = this.presented.value ?? this.scenario.value.brief ?? {};
    return hide?.includes(control) ? "hidden" : lock?.includes(control) ? "locked" : "open";
  }

  allows(control: Control): boolean {
    return this.access(control) === "open";
  }

  offers(mode: string): boolean {
    return mode === "play" || this.allows(mode === "edit" ? "board" : "hints");
  }

  enter(mode: Mode): void {
    this.#wantedMode.value = mode;
  }

  undo(way: "earlier" | "later" = "earlier"): void {
    const scenario = this.history.step(way, this.scenario.value);
    if (scenario) this.open(scenario, { as: "undo" });
  }

  /** A new board starts with the fewest pursuers that win on it. */
  setBoard({ board, graph, map }: BoardFields, on?: On): void {
    const game = this.gameForNewBoard();
    const scenario = { ...this.scenario.value, board, graph, map };
    this.restart(() => ({ ...scenario, game: game.kind === "cops" && on ? { ...game, on } : game }), {
      as: "visit",
    });
  }

  gameForNewBoard(): Game {
    const { game } = this.scenario.value;
    return GAMES[game.kind].forNewBoard(game);
  }

  setRules(changes: Partial<Game>, players: Play = {}): void {
    const scenario = this.scenario.value;
    const isDraft = this.isEditing.value && this.artist.isProvisional;
    this.restart(() => ({ ...scenario, game: { ...scenario.game, ...changes } }), { players, isDraft });
  }

  /** Adds what a game needs on a board that is new to it. */
  setUp(scenario: Scenario): Scenario {
    return GAMES[scenario.game.kind].setUp?.(scenario) ?? scenario;
  }

  /** The marks that a move would leave. */
  preview(move: string): Mark[] {
    return this.#match ? previewOf(this.#match, move) : [];
  }

  /** Where lots are drawn, a new game draws others. */
  newGame(players: Play = {}): void {
    const scenario = this.scenario.value;
    const moves = this.moves.value.slice(0, scenario.brief?.given ?? 0);
    const drawsLots =
      this.opponent.value === "random" || PANELS[scenario.game.kind]?.hasChance(scenario.game);
    this.restart(() => ({ ...scenario, seed: drawsLots ? freshSeed() : scenario.seed }), {
      as: "rematch",
      players: { moves, ...players },
    });
  }

  setPlayers(changes: Pick<Play, "you" | "opponent">): void {
    const play = { ...this.scenario.value.play, ...changes };
    if (this.#match) this.act((match) => match.seat(JSON.stringify(play)));
    else this.scenario.value = { ...this.scenario.value, play };
  }

  /** Takes up what was stopped, or what a failed worker left undone. */
  retry(): void {
    clearNotice();
    this.solver.resume();
    if (!this.artist.drawing.value) this.artist.draw(this.scenario.value);
  }

  /** Changes the match, and shows the result. */
  act(change: (match: Match) => void): void {
    if (!this.#match) return;
    try {
      const earliest = this.allows("undo")
        ? (this.scenario.value.brief?.given ?? 0)
        : (this.view.value?.cursor ?? 0);
      change(this.#match);
      if (earliest > 0 && viewOf(this.#match).cursor < earliest) this.#match.jump(earliest);
    } catch (thrown) {
      complain(messageOf(thrown));
      return;
    }
    this.#show(this.#match);
  }

  /** Starts a new game with the same players. False if the scenario, or the making of it, is refused. */
  restart(
    make: () => Scenario,
    { players = {}, quietly = false, ...arrival }: Arrival & { players?: Play; quietly?: boolean } = {},
  ): boolean {
    try {
      const play = { you: this.seat.value, opponent: this.opponent.value, ...players };
      const made = make();
      const brief = made.brief && { ...made.brief, given: play.moves && made.brief.given, replay: undefined };
      this.open({ ...made, play, brief }, { as: "rules", ...arrival });
      return true;
    } catch (thrown) {
      if (!quietly) complain(messageOf(thrown));
      return false;
    }
  }

  #beginVisit(): void {
    this.visits.value++;
    this.isWork.value = false;
    this.history.clear();
  }

  /** Only now can a link's moves be checked. If they are illegal, the game starts afresh. */
  #startWith(pursuers: number): void {
    const scenario = this.scenario.value;
    for (const play of [scenario.play, { ...scenario.play, moves: [], undone: 0 }]) {
      try {
        this.#adopt(openMatch({ ...scenario, play }, pursuers));
        return;
      } catch (thrown) {
        complain(messageOf(thrown));
      }
    }
  }

  #adopt(match: Match | undefined): void {
    this.#match?.free();
    this.#match = match;
    if (match) this.#show(match);
    else this.view.value = undefined;
  }

  #show(match: Match): void {
    batch(() => {
      this.view.value = viewOf(match);
      this.scenario.value = { ...this.scenario.value, play: recordOf(match) };
    });
  }
}

/** Whether it holds more than a few clicks would bring back. */
function isOwn({ board, game, brief }: Scenario): boolean {
  if (brief?.puzzle ?? brief?.lesson) return false;
  return board === undefined || (GAMES[game.kind].marks?.(game).length ?? 0) > 0;
}

/** A draft's flaw is said, not thrown. A draft past a limit is still refused. */
function attempt(
  scenario: Scenario,
  pursuers: number | undefined,
  isDraft: boolean,
): { match?: Match; flaw?: string } {
  try {
    return { match: openMatch(scenario, pursuers) };
  } catch (thrown) {
    if (!isDraft || refusalIn(thrown)?.code !== "invalid") throw thrown;
    const { graph, game } = scenario;
    return {
      flaw:
        graph?.nodes === 0 ? text.editor.emptyBoard : (GAMES[game.kind].lack?.(game) ?? messageOf(thrown)),
    };
  }
}
