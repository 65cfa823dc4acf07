// Takes a person's board from game to game, and gives each game back the settings that it was left with.
import { carryGame, decodeLink } from "../core/rules.ts";
import type { Kind, Scenario } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";
import { text } from "../text/index.ts";
import type { Lab } from "./lab.ts";
import { inform } from "./notice.ts";
import { holds, type Shelf } from "./shelf.ts";

interface Left {
  scenario: Scenario;
  /** Shared by all that edits and switches have made of one board. */
  lineage: object;
  /** Its key on the shelf. */
  saved?: string;
}

const boardOf = ({ board, graph, map }: Scenario) => JSON.stringify([board, graph, map]);

const cameWithGame = ({ board, game: { kind } }: Scenario) =>
  board !== undefined && (GAMES[kind].drawsAtOnce ?? board === decodeLink(`#game=${kind}`).board);

export class GameSwitch {
  readonly #lab: Lab;
  readonly #shelf: Shelf;
  readonly #left = new Map<Kind, Left>();
  /** What the last switch opened. */
  #arrival?: { visit: number; lineage: object };
  /** A board that did not suit the game on screen, and waits for the next. */
  #waiting?: Left;

  constructor(lab: Lab, shelf: Shelf) {
    [this.#lab, this.#shelf] = [lab, shelf];
  }

  to(kind: Kind): void {
    const [lab, scenario] = [this.#lab, this.#lab.scenario.value];
    const lineage = this.#arrival?.visit === lab.visits.value ? this.#arrival.lineage : {};
    const here = { scenario, lineage, saved: this.#shelf.current.value };
    this.#left.set(scenario.game.kind, here);
    const waiting = this.#waiting;
    const taken = [cameWithGame(scenario) ? undefined : here, waiting].find(
      (source) => source && this.#take(source, kind),
    );
    const unsuited = cameWithGame(scenario) ? waiting : here;
    this.#waiting = taken ? undefined : unsuited;
    this.#arrival = { lineage: taken?.lineage ?? this.#openWithout(kind), visit: lab.visits.value };
    if (taken !== here && scenario.board === undefined) inform(text.page.boardUnsuited);
  }

  /** False if the board does not suit the game. */
  #take({ scenario, lineage }: Left, kind: Kind): boolean {
    const [lab, left] = [this.#lab, this.#left.get(kind)];
    if (left && boardOf(left.scenario) === boardOf(scenario)) {
      this.#return(left);
      return true;
    }
    const { budget, play } = decodeLink(`#game=${kind}`);
    const open = (make: () => Scenario, { you = "pursuer" } = play ?? {}) =>
      lab.restart(make, { as: "visit", players: { you }, quietly: true });
    if (left?.lineage === lineage && open(() => carryGame(left.scenario, scenario), left.scenario.play)) {
      this.#saveAs(left);
      return true;
    }
    const isTaken = open(() => lab.setUp({ ...scenario, budget, game: { kind } }));
    if (isTaken && GAMES[kind].lack?.({ kind })) inform(text.page.targetsSuggested);
    return isTaken;
  }

  /** Returns the lineage of the board that stands in. */
  #openWithout(kind: Kind): object {
    const [left, fresh] = [this.#left.get(kind), decodeLink(`#game=${kind}`)];
    if (left) this.#return(left);
    else this.#lab.restart(() => fresh, { as: "visit", players: { you: fresh.play?.you ?? "pursuer" } });
    return left?.lineage ?? {};
  }

  #return(left: Left): void {
    this.#lab.open(left.scenario, { isDraft: true });
    this.#saveAs(left);
  }

  #saveAs({ saved, scenario }: Left): void {
    if (holds(saved, scenario)) this.#shelf.attach(saved);
  }
}
