// The user's changes to a patrolling game: its targets, its rules, and a strategy of their own.
import { computed, effect, signal } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import { fromJsonText, toJsonText } from "../../core/json-text.ts";
import type { GameOf, Post, Scenario, Target } from "../../core/types.ts";
import { randomWalk, routeThrough } from "../../core/wasm-api.ts";
import { allowsSolution } from "../../state/disclosure.ts";
import { showError } from "../../state/notice.ts";
import type { Session } from "../../state/session.ts";
import { memoryOf } from "./memory.ts";

type Game = GameOf<"patrol">;
export type Transition = [from: Post, to: Post, chance: number];

export const nodesOf = (state: Post): number[] => (typeof state === "number" ? [state] : state);

export class PatrolEditor {
  /** The node that is being edited. */
  readonly selected = signal<number | undefined>();
  /** What the patroller's clicks do. */
  readonly tool = signal<"route" | "chances">("route");
  /** The nodes that the user's route was drawn through. */
  readonly stops = signal<number[]>([]);
  readonly #session: Session;
  /** What the solver looked for before the user gave a strategy. */
  #method?: Game["method"];

  readonly game = computed((): Game => {
    const { game } = this.#session.scenario.value;
    return game.kind === "patrol" ? game : { kind: "patrol" };
  });
  readonly targets = computed(() => this.game.value.targets ?? []);
  /** If every target is worth 1, the board need not say so. */
  readonly hasValues = computed(() => this.targets.value.some(({ value = 1 }) => value !== 1));
  readonly isUserStrategy = computed(() => this.game.value.method === "evaluate");
  readonly answer = computed(() => {
    const { best } = this.#session.solver.verdict.value;
    if (best?.kind !== "patrol") return undefined;
    const session = this.#session;
    const [isGuard, isGiven] = [session.humanSide.value === "pursuer", this.isUserStrategy.value];
    // Guards are told how their own patrol does, unless that is the question.
    const isScored = session.allows("verdict") || session.scenario.value.brief?.goal !== undefined;
    if (allowsSolution(session) || (isGuard && isGiven && isScored)) return best;
    // Otherwise an intruder still sees the patrol but not where it is weak. A guard sees nothing of the solver's.
    const isSecret = isGuard && !isGiven;
    return { ...best, attack: null, capture: null, ...(isSecret && { route: null, transitions: null }) };
  });
  /** The memory of the patrol shown. */
  readonly memory = computed(() => memoryOf(this.game.value, this.answer.value?.transitions));
  /** Whether the solver was held to a memory, where the rules allow a longer one that might do better. */
  readonly mayGainByMemory = computed(() => {
    const [{ best_memory, method, patrollers = 1, access }, answer] = [this.game.value, this.answer.value];
    const isAllowed = patrollers === 1 && !access?.some(({ view }) => view);
    return (
      this.#session.allows("verdict") &&
      isAllowed &&
      !best_memory &&
      method !== "route" &&
      answer?.status === "bounded" &&
      !!answer.transitions
    );
  });
  /** The scenario without the user's strategy. */
  readonly problem = computed(() => {
    const { budget, seed } = this.#session.scenario.value;
    return toJsonText<Scenario>({
      ...fromJsonText(this.#session.keys.value.shape),
      budget,
      seed,
      game: { ...this.game.value, ...this.#withoutStrategy() },
    });
  });
  /** The probability of every legal move: from the strategy shown, and uniform in states that it does not list. */
  readonly chances = computed((): Transition[] => {
    try {
      const shown = this.game.value.transitions ?? this.answer.value?.transitions;
      const given = new Map(shown?.map(([from, to, chance]) => [JSON.stringify([from, to]), chance]));
      const listed = new Set(shown?.map(([from]) => JSON.stringify(from)));
      return (this.#evenChances.value ?? []).map(([from, to, even]) => [
        from,
        to,
        listed.has(JSON.stringify(from)) ? (given.get(JSON.stringify([from, to])) ?? 0) : even,
      ]);
    } catch (thrown) {
      queueMicrotask(() => showError(messageOf(thrown)));
      return [];
    }
  });
  readonly #evenChances = computed(() => {
    const { game } = randomWalk(fromJsonText(this.problem.value));
    return game.kind === "patrol" ? game.transitions : undefined;
  });

  constructor(session: Session) {
    this.#session = session;
    session.drawing.subscribe(() => (this.selected.value = undefined));
    session.visitCount.subscribe(() => (this.stops.value = []));
    effect(() => {
      const { method, route } = this.game.value;
      if (method !== "evaluate") this.#method = method;
      // For a route that came from elsewhere, such as a link, every node counts as a stop.
      if (!route || this.stops.peek().length === 0)
        this.stops.value = route?.slice(0, -1).filter((state) => typeof state === "number") ?? [];
    });
  }

  #withoutStrategy(): Partial<Game> {
    return this.isUserStrategy.value
      ? { method: this.#method, route: undefined, transitions: undefined }
      : {};
  }

  name(node: number): string {
    return this.#session.drawing.value?.places[node]?.label ?? String(node);
  }

  /** For a change after which the user's strategy may no longer be legal. */
  changeMoves(changes: Partial<Game>): void {
    this.#session.setRules({ ...this.#withoutStrategy(), ...changes });
  }

  findBestMemory(): void {
    this.changeMoves({ memory: undefined, best_memory: true });
  }

  /** Selects a node. If it is not a target, it becomes one with the value and the time of the last target. */
  selectAsTarget(node: number): void {
    this.selected.value = node;
    if (!this.#session.allows("rules")) return;
    const [targets, { types }] = [this.targets.value, this.game.value];
    if (targets.some((target) => target.node === node)) return;
    const { value, time = 4 } = targets.at(-1) ?? {};
    this.#session.setRules({
      targets: [...targets, { node, value, time }],
      types: types?.map((type) => ({ ...type, values: type.values && [...type.values, value ?? 1] })),
    });
  }

  edit(index: number, changes: Partial<Target>): void {
    this.#session.setRules({
      targets: this.targets.value.map((target, at) => (at === index ? { ...target, ...changes } : target)),
    });
  }

  remove(index: number): void {
    this.#session.setRules({
      targets: this.targets.value.toSpliced(index, 1),
      types: this.game.value.types?.map((type) => ({ ...type, values: type.values?.toSpliced(index, 1) })),
    });
  }

  drawRoute(stops: number[]): void {
    if (stops.length === 0) this.changeMoves({});
    else if (this.#session.restart(() => routeThrough(this.#session.scenario.value, stops)))
      this.stops.value = stops;
  }

  /** The other moves from the same state keep their proportions. With no memory, all states share one row. */
  setChance(move: Transition, chance: number): void {
    const [all, isShared] = [this.chances.value, this.game.value.memory === 0];
    const isSame = (one: Post, other: Post) => String(one) === String(other);
    const others = all.filter(([from, to]) => isSame(from, move[0]) && !isSame(to, move[1]));
    const rest = others.reduce((sum, other) => sum + other[2], 0);
    const scaled = (old: number) => (1 - chance) * (rest > 0 ? old / rest : 1 / others.length);
    const transitions = all.map(([from, to, old]): Transition => [
      from,
      to,
      !isShared && !isSame(from, move[0]) ? old : isSame(to, move[1]) ? chance : scaled(old),
    ]);
    this.#session.setRules({ method: "evaluate", route: undefined, transitions });
  }
}
