// Reading, solving and marking assignments. Rust does all of it in a worker, and a rejection is its refusal.
import type { Remote } from "comlink";
import { memoryBudget } from "../../core/device-limits.ts";
import { refusalIn } from "../../core/errors.ts";
import type {
  AnswerKey,
  Assignment,
  Marking,
  PreparedTask,
  Scenario,
  Submission,
  TaskMark,
  TaskResponse,
  Variant,
} from "../../core/types.ts";
import { fullModule } from "../../core/wasm-modules.ts";
import type { AssignmentApi, MarkingProgress, ResultSource } from "../../worker/assignment-worker.ts";
import AssignmentWorker from "../../worker/assignment-worker.ts?worker&inline";
import { WorkerClient } from "../../worker/client.ts";

export type { ResultSource };

type Client = WorkerClient<AssignmentApi, MarkingProgress>;

/** Ending a worker is the only way to give back its memory. */
const IDLE_MS = 30_000;

function startWorker(onProgress?: (progress: MarkingProgress) => void): Client {
  const load = async (api: Remote<AssignmentApi>) => api.load(await fullModule(), memoryBudget);
  return new WorkerClient(Promise.resolve(new AssignmentWorker()), load, { onProgress });
}

/** Runs requests in turn on one worker, which it starts when it is needed. */
function sharedWorker() {
  let client: Client | undefined;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const stop = () => {
    client?.terminate();
    client = undefined;
  };
  async function run<T>(request: (api: Remote<AssignmentApi>) => Promise<T>): Promise<T> {
    clearTimeout(idleTimer);
    try {
      return await (client ??= startWorker()).request(request);
    } catch (thrown) {
      // After a crash or a failed download, the next request needs a new worker.
      if (!refusalIn(thrown)) stop();
      throw thrown;
    } finally {
      idleTimer = setTimeout(stop, IDLE_MS);
    }
  }
  return <T>(request: (api: Remote<AssignmentApi>) => Promise<T>): Promise<T> => {
    const result = queue.then(() => run(request));
    queue = result.catch(() => undefined);
    return result;
  };
}

/** Links are made in a worker of their own, so that a long solve cannot keep a student from handing in. */
const [onDocuments, onTasks] = [sharedWorker(), sharedWorker()];

/** From a link or a file's text. A task that makes no sense is refused only when it is prepared. */
export const readAssignment = (text: string) => onDocuments<Assignment>((api) => api.readAssignment(text));

/** The fragment of a link to the students' copy. */
export const assignmentLink = (assignment: Assignment) =>
  onDocuments((api) => api.assignmentLink(assignment));

export const studentCopy = (assignment: Assignment) =>
  onDocuments<Assignment>((api) => api.studentCopy(assignment));

export const readSubmission = (text: string) => onDocuments<Submission>((api) => api.readSubmission(text));

export const submissionLink = (submission: Submission) =>
  onDocuments((api) => api.submissionLink(submission));

export const prepareTask = (assignment: Assignment, index: number, variant: Variant) =>
  onTasks<PreparedTask>((api) => api.prepared({ assignment, index, variant }));

/** Undefined for a page to read, and for a question without an answer. */
export const answerKey = (assignment: Assignment, index: number, variant: Variant) =>
  onTasks<AnswerKey | undefined>((api) => api.key({ assignment, index, variant }));

export const checkResponse = (
  assignment: Assignment,
  index: number,
  variant: Variant,
  response: TaskResponse,
) => onTasks<TaskMark>((api) => api.mark({ assignment, index, variant }, response));

/** The response on the teacher's board, ready to replay. Undefined if the task has no board. */
export const replayOf = (assignment: Assignment, index: number, variant: Variant, response: TaskResponse) =>
  onTasks<Scenario | undefined>((api) => api.replay({ assignment, index, variant }, response));

/** Why the scenario is not a true attempt at the puzzle or the challenge that it claims to be. */
export const checkPuzzle = (scenario: Scenario) => onTasks((api) => api.checkPuzzle(scenario));

/** Once `signal` is aborted, the promise never settles. */
export function markResults(
  assignment: Assignment,
  sources: ResultSource[],
  onProgress: (done: number, total: number) => void,
  signal: AbortSignal,
): Promise<Marking> {
  const worker = startWorker(({ done, total }) => onProgress(done, total));
  signal.addEventListener("abort", () => worker.terminate());
  if (signal.aborted) worker.terminate();
  return worker.request<Marking>((api) => api.markAll(assignment, sources)).finally(() => worker.terminate());
}
