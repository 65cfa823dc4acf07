// The worker that reads, solves and marks assignments.
import { expose } from "comlink";
import init, * as wasm from "../../pkg/bindings.js";
import type { Assignment, Scenario, Submission, TaskResponse, Variant } from "../core/types.ts";
import type { WasmModule } from "../core/wasm-modules.ts";

/** One variant of one task. */
export interface TaskAddress {
  assignment: Assignment;
  index: number;
  variant: Variant;
}

export interface ResultSource {
  name: string;
  data: string | Blob;
}

export interface MarkingProgress {
  done: number;
  total: number;
}

const PROGRESS_EVERY_MS = 100;

/** A student's requests are mostly about one task, so its solver is kept. */
let last: { key: string; marker: wasm.TaskMarker } | undefined;

function markerOf({ assignment, index, variant }: TaskAddress): wasm.TaskMarker {
  const key = JSON.stringify([assignment.tasks[index], variant]);
  if (last?.key === key) return last.marker;
  last?.marker.free();
  last = undefined;
  const marker = new wasm.TaskMarker(JSON.stringify(assignment), index, JSON.stringify(variant));
  last = { key, marker };
  return marker;
}

/** If the file is too large, this reads only enough for Rust to detect that. */
const bytesOf = async (data: string | Blob) =>
  new Uint8Array(await new Blob([data]).slice(0, wasm.mostBytes() + 1).arrayBuffer());

const api = {
  async load({ module }: WasmModule, megabytes: number): Promise<void> {
    await init({ module_or_path: module });
    wasm.limitMemory(megabytes);
  },

  readAssignment: (text: string) => wasm.readAssignment(text),
  assignmentLink: (assignment: Assignment) => wasm.assignmentLink(JSON.stringify(assignment)),
  studentCopy: (assignment: Assignment) => wasm.studentCopy(JSON.stringify(assignment)),
  readSubmission: (text: string) => wasm.readSubmission(text),
  submissionLink: (submission: Submission) => wasm.submissionLink(JSON.stringify(submission)),
  checkPuzzle: (scenario: Scenario) => wasm.checkPuzzle(JSON.stringify(scenario)),

  prepared: (task: TaskAddress) => markerOf(task).prepared(),
  key: (task: TaskAddress) => markerOf(task).key(),
  mark: (task: TaskAddress, response: TaskResponse) => markerOf(task).mark(JSON.stringify(response)),
  replay: (task: TaskAddress, response: TaskResponse) => markerOf(task).replay(JSON.stringify(response)),

  /** A worker only ever marks one class, so nothing needs freeing. */
  async markAll(assignment: Assignment, sources: ResultSource[]) {
    const collection = new wasm.ResultCollection(JSON.stringify(assignment));
    for (const { name, data } of sources) collection.add(name, await bytesOf(data));
    let reportedAt = 0;
    return collection.mark((done, total) => {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = performance.now();
      postMessage({ progress: { done, total } satisfies MarkingProgress });
    });
  },
};

export type AssignmentApi = typeof api;

expose(api);
