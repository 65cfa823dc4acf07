// What is on screen: one scenario, its drawing, its verdict and its match.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../core/refusal.ts";
import { decodeLink, type Match, openMatch, previewOf, recordOf, viewOf } from "../core/rules.ts";
import type { Game, Kind, Mark, On, Play, Scenario, View } from "../core/types.ts";
import { GAMES, PANELS } from "../games/panel.ts";
import { Artist } from "./artist.ts";
import { complain, inform, notice } from "./notice.ts";
import { Solver } from "./solver.ts";

export type BoardFields = Pick<Scenario, "board" | "graph" | "map">;

const boardKey = ({ board, graph, map, game }: Scenario) =>
  JSON.stringify([board, graph, map, "on" in game && game.on === "edges", GAMES[game.kind].drawsAtOnce]);
const rulesKey = ({ game, budget }: Scenario) =>
  JSON.stringify([
    Object.entries<unknown>({ ...game })
      .filter(([, value]) => value !== undefined)
      .sort(),
    budget,
  ]);

const tablesKey = (scenario: Scenario) => {
  const game = GAMES[scenario.game.kind].forTables?.(scenario.game) ?? scenario.game;
  return boardKey(scenario) + rulesKey({ ...scenario, game });
};

export const freshSeed = () => crypto.getRandomValues(new Uint16Array(1))[0] ?? 0;

export class Lab {
  readonly solver: Solver;
  readonly artist: Artist;
  readonly scenario;
  /** Absent while the number of pursuers is open. */
  readonly view = signal<View | undefined>();
  /** Goes up when a scenario replaces the last, as opposed to a move being made in it. */
  readonly opened = signal(0);
  /** While a player is dragged, every cell opens a scenario. The address and the computer wait for the last. */
  readonly isDragging = signal(false);
  /** The same for all scenarios that one solve answers. */
  readonly tablesKey = computed(() => tablesKey(this.scenario.value));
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

  /** Throws if the scenario is refused. */
  constructor(module: WebAssembly.Module, scenario: Scenario) {
    const match = openMatch(scenario, undefined);
    this.solver = new Solver(module);
    this.artist = new Artist(module);
    this.scenario = signal(scenario);
    this.artist.draw(scenario);
    this.solver.solve(scenario);
    this.#adopt(match);
    effect(() => {
      const pursuers = this.pursuers.value;
      if (pursuers !== undefined && !this.#match) untracked(() => this.#startWith(pursuers));
    });
  }

  /** Shows another scenario. If it is refused this throws, and nothing changes. */
  open(scenario: Scenario): void {
    const sameBoard = boardKey(scenario) === boardKey(this.scenario.value);
    const sameProblem = sameBoard && rulesKey(scenario) === rulesKey(this.scenario.value);
    const sameTables = tablesKey(scenario) === this.tablesKey.value;
    const match = openMatch(scenario, sameProblem ? this.pursuers.value : undefined);
    batch(() => {
      notice.value = undefined;
      this.scenario.value = scenario;
      this.opened.value++;
      if (!sameBoard) this.artist.draw(scenario);
      if (!sameTables) this.solver.solve(scenario);
      else if (!sameProblem) this.solver.askAgain(scenario);
      this.#adopt(match);
    });
  }

  /** A new board starts with the fewest pursuers that win on it. */
  setBoard({ board, graph, map }: BoardFields, on?: On): void {
    const game = this.gameForNewBoard();
    this.#restart({ board, graph, map, game: game.kind === "cops" && on ? { ...game, on } : game });
  }

  gameForNewBoard(): Game {
    const { game } = this.scenario.value;
    return GAMES[game.kind].forNewBoard(game);
  }

  setRules(changes: Partial<Game>, players: Play = {}): void {
    this.#restart({ game: { ...this.scenario.value.game, ...changes } }, players);
  }

  /** Keeps the board, unless it came with the last game or does not suit the next. */
  setGame(kind: Kind): void {
    const [scenario, fresh] = [this.scenario.value, decodeLink(`#game=${kind}`)];
    const { board, game } = scenario;
    const cameWithGame =
      board !== undefined && (PANELS[game.kind]?.Picker ?? board === decodeLink(`#game=${game.kind}`).board);
    const players = { you: fresh.play?.you ?? "pursuer" };
    const kept = () => this.setUp({ ...scenario, budget: fresh.budget, game: { kind } });
    if (!cameWithGame && this.restart(kept, { players, quietly: true })) return;
    this.restart(() => fresh, { players });
    if (!cameWithGame && board === undefined)
      inform("Your board does not suit this game. The browser's Back button returns to it.");
  }

  /** Adds what a game needs on a board that is new to it. */
  setUp(scenario: Scenario): Scenario {
    return GAMES[scenario.game.kind].setUp?.(scenario) ?? scenario;
  }

  /** The marks that a move would leave. */
  preview(text: string): Mark[] {
    return this.#match ? previewOf(this.#match, text) : [];
  }

  /** Where lots are drawn, a new game draws others. */
  newGame(players: Play = {}): void {
    const { game, seed } = this.scenario.value;
    const drawsLots = this.opponent.value === "random" || PANELS[game.kind]?.hasChance(game);
    this.#restart({ seed: drawsLots ? freshSeed() : seed }, players);
  }

  setPlayers(changes: Pick<Play, "you" | "opponent">): void {
    const play = { ...this.scenario.value.play, ...changes };
    if (this.#match) this.act((match) => match.seat(JSON.stringify(play)));
    else this.scenario.value = { ...this.scenario.value, play };
  }

  /** Takes up what was stopped, or what a failed worker left undone. */
  retry(): void {
    notice.value = undefined;
    this.solver.resume();
    if (!this.artist.drawing.value) this.artist.draw(this.scenario.value);
  }

  /** Changes the match, and shows the result. */
  act(change: (match: Match) => void): void {
    if (!this.#match) return;
    try {
      change(this.#match);
    } catch (thrown) {
      complain(messageOf(thrown));
      return;
    }
    this.#show(this.#match);
  }

  /** Starts a new game with the same players. False if the scenario, or the making of it, is refused. */
  restart(
    make: () => Scenario,
    { players = {}, quietly = false }: { players?: Play; quietly?: boolean } = {},
  ): boolean {
    try {
      this.open({ ...make(), play: { you: this.seat.value, opponent: this.opponent.value, ...players } });
      return true;
    } catch (thrown) {
      if (!quietly) complain(messageOf(thrown));
      return false;
    }
  }

  #restart(changes: Partial<Scenario>, players: Play = {}): void {
    this.restart(() => ({ ...this.scenario.value, ...changes }), { players });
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
