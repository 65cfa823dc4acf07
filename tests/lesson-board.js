// Questions to the solver about a lesson's board, with nodes by their labels.
import * as core from "./core.js";

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const rounded = (number) => Number(number.toFixed(2));

export class LessonBoard {
  constructor(scenario) {
    this.scenario = scenario;
    this.labels = scenario.graph?.labels;
    this.moves = scenario.play?.moves ?? [];
  }

  node(label) {
    return this.labels.indexOf(label);
  }

  /** The same board under other rules. */
  with(rules) {
    return new LessonBoard({ ...this.scenario, game: { ...this.scenario.game, ...rules } });
  }

  /** The position after more moves, which may name nodes by their labels, as in `c1:B`. */
  after(...moves) {
    const numbered = moves.map((move) => move.replace(/[A-Z]\w*$/, (label) => this.node(label)));
    return new LessonBoard({ ...this.scenario, play: { moves: [...this.moves, ...numbered] } });
  }

  answer() {
    return core.solve(JSON.stringify(this.scenario));
  }

  /** The solver's value from the best start, or null for never. */
  value() {
    const { value } = this.answer();
    return value && rounded(value);
  }

  advice() {
    return new core.Analysis(JSON.stringify(this.scenario), () => {}).advise(this.moves, 0);
  }

  view() {
    return core.Match.open(JSON.stringify(this.scenario), undefined).view();
  }

  /** The rounds that are left after a move, or null for never. */
  rating(move) {
    const text = this.after(move).moves.at(-1);
    return this.advice().ratings.find((rating) => rating.text === text).rounds;
  }

  /** The share of a drunk robber's moves that end the game. */
  chanceOfCapture() {
    const { choices } = this.view();
    return choices.filter(({ text }) => this.after(text).view().winner === "pursuer").length / choices.length;
  }

  dirty() {
    return this.labels.filter((_, node) => typeof this.view().marks[node] === "object");
  }

  /** The steps of the paper's algorithm, and the states of its information graph. */
  trace() {
    return core.steps(JSON.stringify(this.scenario), '"paper"', undefined);
  }

  neighbours(label) {
    const edges = this.scenario.graph.edges.map((edge) => edge.map((node) => this.labels[node]));
    return edges.filter((edge) => edge.includes(label)).map(([one, other]) => (one === label ? other : one));
  }

  /** The length of the shortest walk through these nodes in order. */
  walk(from, to, ...rest) {
    let [reached, steps] = [new Set([from]), 0];
    for (; !reached.has(to); steps++) reached = new Set([...reached].flatMap((it) => this.neighbours(it)));
    return steps + (rest.length > 0 ? this.walk(to, ...rest) : 0);
  }

  hasRoute(rules = {}) {
    return this.with({ method: "route", ...rules }).answer().route_exists;
  }

  /** For each treasure, the chance that its best break-in is caught when the guard repeats this walk. */
  caughtOn(...rooms) {
    const route = rooms.map((room) => this.node(room));
    return this.with({ method: "evaluate", route }).answer().capture;
  }

  /** Between two treasures, a guard who rolls a die in the middle and goes to the second on so many faces. */
  withDie(faces) {
    const transitions = [
      [0, 1, 1],
      [2, 1, 1],
      [1, 0, 1 - faces / 6],
      [1, 2, faces / 6],
    ];
    return this.with({ method: "evaluate", transitions: transitions.filter(([, , chance]) => chance > 0) });
  }

  loss() {
    const { total, value } = this.answer();
    return rounded(total - value);
  }
}
