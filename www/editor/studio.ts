// The board as the editor sees it: spelled out, with a position for every node. Rust makes each edit.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Lab, Mode } from "../app/lab.ts";
import { complain } from "../app/notice.ts";
import { messageOf } from "../core/refusal.ts";
import { applyEdit, sketchOf } from "../core/rules.ts";
import type { Edit, GraphSpec, Point, Scenario, Sketch } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";

/** The graphs of a run of edits share one, so that the picture does not jump. */
export interface Ruler {
  /** The distance between positions that is drawn as one unit. */
  spacing: number;
}

export interface Easel {
  graph?: GraphSpec;
  map?: string[];
  ruler: Ruler;
}

const boardOf = ({ graph, map }: Scenario) => JSON.stringify([graph, map]);

const BLANK_MAP = Array<string>(12).fill(".".repeat(16));

export class Studio {
  /** Absent while a layout is worked out. */
  readonly easel = signal<Easel | undefined>();
  readonly showsText = signal(false);
  readonly isTidying = signal(false);
  /** Text with an error, which waits in the pane for as long as the board stays as it is. */
  unapplied?: { typed: string; problem: string; drawing: string };
  readonly #lab: Lab;
  /** By the graph that a scenario holds, or for a named board by this studio. */
  readonly #easels = new WeakMap<object, Easel & { board?: string }>();

  constructor(lab: Lab) {
    this.#lab = lab;
    const board = computed(() => lab.keys.value.drawing);
    effect(() => {
      if (!lab.isEditing.value || !board.value) return;
      untracked(() => this.#prepare(lab.scenario.value));
      return () => {
        lab.artist.stop("sketch");
        this.isTidying.value = false;
      };
    });
  }

  /** The scenario on screen, on the board that the editor shows. */
  get scenario(): Scenario {
    const [scenario, easel] = [this.#lab.scenario.value, this.easel.value];
    return easel ? { ...scenario, board: undefined, graph: easel.graph, map: easel.map } : scenario;
  }

  /** Returns why not, if the edit is refused. */
  attempt(
    edit: Edit,
    { from = this.scenario, gesture, ruler = this.easel.value?.ruler }: Options = {},
  ): string | undefined {
    try {
      const edited = applyEdit(from, edit);
      if (boardOf(edited) === boardOf(this.scenario)) return undefined;
      if (edited.graph?.positions && ruler) this.#easels.set(edited.graph, { graph: edited.graph, ruler });
      this.#lab.open(edited, { as: "edit", gesture });
      return undefined;
    } catch (thrown) {
      return messageOf(thrown);
    }
  }

  apply(edit: Edit, options?: Options): void {
    const refusal = this.attempt(edit, options);
    if (refusal !== undefined) complain(refusal);
  }

  async tidy(): Promise<void> {
    this.isTidying.value = true;
    const sketch = await this.#sketch(this.scenario, true);
    this.isTidying.value = false;
    const move = sketch?.scenario.graph?.positions?.map((at, node): [number, Point] => [node, at]);
    if (sketch && move) this.apply({ move }, { ruler: { spacing: sketch.spacing } });
  }

  startBlank(kind: "graph" | "map"): void {
    const lab = this.#lab;
    const game = lab.gameForNewBoard();
    const { drawsAtOnce: needsMap } = GAMES[game.kind];
    const blank = (): Scenario =>
      kind === "map"
        ? lab.setUp({ map: BLANK_MAP, game })
        : { graph: { nodes: 0, edges: [] }, game: needsMap ? { kind: "cops" } : game };
    if (lab.restart(blank, { as: "visit", isDraft: true })) lab.enter("edit");
  }

  /** A board that was drawn from nothing lacks what its game needs. */
  finish(mode: Mode = "play"): void {
    const lab = this.#lab;
    lab.enter(mode);
    const { game } = lab.scenario.value;
    if (GAMES[game.kind].lack?.(game)) lab.restart(() => lab.setUp(lab.scenario.value), { quietly: true });
  }

  #prepare(scenario: Scenario): void {
    const { board, graph, map } = scenario;
    const known = this.#easels.get(graph ?? this);
    const remember = ({ scenario: { graph: placed, map }, spacing }: Sketch) => {
      const easel = { graph: placed, map, ruler: { spacing }, board };
      this.#easels.set(graph ?? this, (this.easel.value = easel));
    };
    if (map) this.easel.value = { map, ruler: { spacing: 1 } };
    else if (known && known.board === board) this.easel.value = known;
    else if (graph?.nodes === 0 || GAMES[scenario.game.kind].drawsAtOnce) remember(sketchOf(scenario));
    else {
      this.easel.value = undefined;
      void this.#sketch(scenario, false).then((sketch) => sketch && remember(sketch));
    }
  }

  async #sketch(scenario: Scenario, afresh: boolean): Promise<Sketch | undefined> {
    try {
      return await this.#lab.artist.sketch(scenario, afresh);
    } catch (thrown) {
      complain(messageOf(thrown));
      return undefined;
    }
  }
}

interface Options {
  /** What to edit, in place of what is on screen. */
  from?: Scenario;
  gesture?: object;
  ruler?: Ruler;
}
