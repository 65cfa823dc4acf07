// Lays boards out in a worker, each of them once.
import { fromJsonText } from "../../core/json-text.ts";
import type { Drawing, Scenario, Sketch } from "../../core/types.ts";
import { availableModule } from "../../core/wasm-modules.ts";
import { startSolverWorker } from "../../worker/client.ts";

export class Layouts {
  readonly #worker = startSolverWorker(availableModule());
  readonly #drawings = new Map<string, Promise<Drawing>>();

  drawing(scenario: Scenario): Promise<Drawing> {
    const { board, graph, map, game } = scenario;
    const key = JSON.stringify([board, graph, map, game.kind === "track", "on" in game && game.on]);
    const drawing =
      this.#drawings.get(key) ?? this.#worker.request((api) => api.draw(scenario)).then(fromJsonText);
    this.#drawings.set(key, drawing);
    return drawing;
  }

  /** The scenario with its board written out as a graph with positions. */
  async spelledOut(scenario: Scenario): Promise<Scenario> {
    const sketch = await this.#worker.request<Sketch>((api) => api.sketch(scenario, false));
    return { ...scenario, board: undefined, graph: sketch.scenario.graph, map: sketch.scenario.map };
  }

  /** Pending requests never settle. */
  close(): void {
    this.#worker.terminate();
  }
}
