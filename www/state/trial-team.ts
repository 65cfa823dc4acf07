// Where the number of pursuers is the hidden answer, the pieces would show it. The user then tries numbers in turn.
import { signal } from "@preact/signals";
import type { Scenario } from "../core/types.ts";
import { mostPursuers, openMatch } from "../core/wasm-api.ts";
import type { GameDefinitions } from "./game-definition.ts";

/** Whether the first `length` moves are legal for a team of this size. */
export function suitsTeam(scenario: Scenario, size: number, length?: number): boolean {
  const moves = scenario.play?.moves?.slice(0, length) ?? [];
  try {
    if (moves.length > 0)
      openMatch({ ...scenario, play: { ...scenario.play, moves, undone: 0 } }, size)?.free();
    return true;
  } catch {
    return false;
  }
}

export class TrialTeam {
  /** How many pursuers are on trial. Undefined if the scenario or the solver says how many there are. */
  readonly size = signal<number | undefined>();
  /** The size that the user chose last on this board. */
  wanted = 1;
  readonly #games: GameDefinitions;

  constructor(games: GameDefinitions) {
    this.#games = games;
  }

  /** The size to play this scenario with. A link does not state it, but its moves show it. */
  sizeFor(scenario: Scenario, isVisit: boolean): number | undefined {
    const { hide = [], lock = [], goal, puzzle } = scenario.brief ?? {};
    // A goal is set for the solver's team.
    if (goal || puzzle || ![...hide, ...lock].includes("verdict")) return undefined;
    if (!this.#games[scenario.game.kind].withTeam?.(scenario.game, 1)) return undefined;
    const wanted = isVisit ? 1 : this.wanted;
    const sizes = Array.from({ length: mostPursuers() }, (_, index) => index + 1);
    return [wanted, ...sizes].find((size) => suitsTeam(scenario, size)) ?? wanted;
  }

  /** The scenario as it is solved and played. */
  apply(scenario: Scenario, size = this.size.value): Scenario {
    const game = size && this.#games[scenario.game.kind].withTeam?.(scenario.game, size);
    return game ? { ...scenario, game } : scenario;
  }

  setSize(size: number | undefined): void {
    [this.size.value, this.wanted] = [size, size ?? 1];
  }
}
