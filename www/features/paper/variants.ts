// Makes a fixed task look different on each sheet. Rust then solves the changed task, so the key follows by itself.
import type { Assignment, Point, Task } from "../../core/types.ts";
import { prepareTask } from "../assignments/assignment-api.ts";
import type { Layouts } from "./layouts.ts";

/** Words that may name a node, or say where something is in the picture. */
const NODE_NUMBER = /\d/;
const DIRECTION = /\b(left|right|top|bottom|upper|lower|above|below|north|south|east|west|clockwise)/i;

/** A Fisher-Yates shuffle of 0 to count - 1, drawn with the Park-Miller generator. */
function shuffled(count: number, seed: number): number[] {
  const order = Array.from({ length: count }, (_, index) => index);
  let state = 7919 * seed + count;
  for (let last = count - 1; last > 0; last--) {
    state = (state * 48_271) % 2_147_483_647;
    const other = state % (last + 1);
    [order[last], order[other]] = [order[other] ?? 0, order[last] ?? 0];
  }
  return order;
}

function withRotatedOptions(task: Task, sheet: number): Task {
  const { options = [], answer, ask } = task;
  // The first answer to a question of yes or no means yes.
  if (options.length === 0 || ask === "pursuers_win" || options.some((option) => DIRECTION.test(option)))
    return task;
  const shift = sheet % options.length;
  return {
    ...task,
    options: [...options.slice(shift), ...options.slice(0, shift)],
    answer: typeof answer === "number" ? (answer - shift + options.length) % options.length : answer,
  };
}

async function withOtherPicture(assignment: Assignment, index: number, sheet: number, layouts: Layouts) {
  const task = assignment.tasks[index];
  if (!task || task.puzzle?.varies || task.kind === "build") return task;
  const { title, text, explanation, note, options = [], ask, kind, answer } = task;
  const words = [assignment.instructions, title, text, explanation, note, ...(ask ? [] : options)].join(" ");
  const renumbers = !NODE_NUMBER.test(words) && !(kind === "number" && answer !== undefined);
  const mirrors = !DIRECTION.test(words);
  const prepared = await prepareTask(assignment, index, 0);
  // Only a level can have edges to change, and a map's cells are named by where they are.
  if (!prepared.scenario || prepared.edges || !(renumbers || mirrors)) return task;
  const { map, junctions, places } = await layouts.drawing(prepared.scenario);
  if (map) return task;

  const source: Task = { kind: "read", scenario: task.scenario, level: task.level, puzzle: task.puzzle };
  const { scenario = prepared.scenario } = await prepareTask({ ...assignment, tasks: [source] }, 0, 0);
  const spelledOut = await layouts.spelledOut(scenario);
  if (!spelledOut.graph) return task;
  const names = (junctions.length > 0 ? junctions : places).map(({ label }) => label);
  const isNumbered = names.every((name, node) => name === String(node));
  const flip = ([x, y]: Point): Point => [sheet & 1 ? -x : x, sheet & 2 ? -y : y];
  const graph = {
    ...spelledOut.graph,
    labels: renumbers && isNumbered ? shuffled(names.length, sheet).map(String) : names,
    positions: spelledOut.graph.positions?.map((point) => (mirrors ? flip(point) : point)),
  };
  return {
    ...task,
    title: prepared.task.title,
    goal: prepared.goal,
    level: undefined,
    puzzle: undefined,
    scenario: { ...spelledOut, graph, brief: undefined },
  };
}

/** An assignment of this one task, as the sheet has it. The first sheet is the same as on a screen. */
export async function variantOf(
  assignment: Assignment,
  index: number,
  sheet: number,
  layouts: Layouts,
): Promise<Assignment> {
  const task =
    sheet === 0 ? assignment.tasks[index] : await withOtherPicture(assignment, index, sheet, layouts);
  return { ...assignment, tasks: task ? [withRotatedOptions(task, sheet)] : [] };
}
