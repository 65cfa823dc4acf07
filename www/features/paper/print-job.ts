// Works out the tasks of each sheet in the background, and keeps them while the teacher changes the options.
import { signal } from "@preact/signals";
import { messageOf } from "../../core/errors.ts";
import type { Assignment } from "../../core/types.ts";
import { Layouts } from "./layouts.ts";
import { printedTask } from "./printed-task.ts";
import type { PrintedTask } from "./sheet.ts";

export type Outcome = { task: PrintedTask; problem?: undefined } | { task?: undefined; problem: string };

export class PrintJob {
  readonly #assignment: Assignment;
  readonly #layouts = new Layouts();
  readonly #outcomes = signal<Record<string, Outcome | undefined>>({});
  #run = 0;

  constructor(assignment: Assignment) {
    this.#assignment = assignment;
  }

  /** Undefined until it has been worked out. */
  outcome(index: number, sheet: number): Outcome | undefined {
    return this.#outcomes.value[`${index},${sheet}`];
  }

  /** Takes the place of any earlier request. */
  async request(indices: number[], sheets: number): Promise<void> {
    const run = ++this.#run;
    for (const index of indices)
      for (let sheet = 0; sheet < sheets && run === this.#run; sheet++) {
        if (this.outcome(index, sheet)) continue;
        const outcome = await printedTask(this.#assignment, index, sheet, this.#layouts).then(
          (task) => ({ task }),
          (thrown: unknown) => ({ problem: messageOf(thrown) }),
        );
        this.#outcomes.value = { ...this.#outcomes.value, [`${index},${sheet}`]: outcome };
      }
  }

  close(): void {
    this.#run++;
    this.#layouts.close();
  }
}
