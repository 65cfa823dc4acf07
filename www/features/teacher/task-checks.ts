// Has the worker prepare and solve the builder's tasks, one at a time, and remembers the outcomes.
import { type Signal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Assignment, AnswerKey, PreparedTask, Task } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { answerKey, prepareTask } from "../assignments/assignment-api.ts";
import { missingPart } from "./task-options.ts";

export interface TaskCheck {
  isDone: boolean;
  /** As the first variant, and without the teacher's words. */
  prepared?: PreparedTask;
  key?: AnswerKey;
  problem?: string;
}

/** Changes in a row, such as the digits of a number, are checked together. */
const PAUSE_MS = 150;
const MAX_REMEMBERED = 500;

const checks = new Map<string, Signal<TaskCheck>>();
/** The assignments of one task that the builder shows now, as JSON. */
let wanted: string[] = [];
let isWorking = false;

/** The task on its own, so that no other task's problem spoils it. Words are left out, so that typing solves nothing. */
function alone({ version, id }: Assignment, task: Task): string {
  const [title, text] = [task.title, task.text].map((words) => (words?.trim() ? "-" : undefined));
  const tasks = [{ ...task, title, text, note: undefined, explanation: undefined }];
  return JSON.stringify({ version, id, title: "-", tasks });
}

function checkOf(json: string): Signal<TaskCheck> {
  const check = checks.get(json) ?? signal<TaskCheck>({ isDone: false });
  checks.set(json, check);
  return check;
}

async function run(json: string): Promise<void> {
  const [assignment, check] = [JSON.parse(json) as Assignment, checkOf(json)];
  try {
    const prepared = await prepareTask(assignment, 0, 0);
    check.value = { isDone: false, prepared };
    check.value = { isDone: true, prepared, key: await answerKey(assignment, 0, 0) };
  } catch (thrown) {
    check.value = { ...check.peek(), isDone: true, problem: messageOf(thrown) };
  }
}

async function work(): Promise<void> {
  if (isWorking) return;
  isWorking = true;
  const next = () => wanted.find((json) => !checkOf(json).peek().isDone);
  for (let json = next(); json !== undefined; json = next()) await run(json);
  if (checks.size > MAX_REMEMBERED)
    for (const json of checks.keys()) if (!wanted.includes(json)) checks.delete(json);
  isWorking = false;
}

/** One for each task. Only one component at a time may use it. */
export function useTaskChecks(assignment: Assignment): TaskCheck[] {
  const tasks = assignment.tasks.map((task) => alone(assignment, task));
  useEffect(() => {
    wanted = tasks;
    const timer = setTimeout(() => void work(), PAUSE_MS);
    return () => {
      wanted = [];
      clearTimeout(timer);
    };
  }, [tasks.join()]);
  return assignment.tasks.map((task, index) => {
    const [check, missing] = [checkOf(tasks[index] ?? "").value, missingPart(task)];
    return missing ? { ...check, key: undefined, problem: teacher.builder.unfinished[missing] } : check;
  });
}

/** The solver's answer to a task's question, as a number. Rejects if there is none. */
export async function numberAskedBy(
  assignment: Assignment,
  task: Task,
): Promise<number | "never" | undefined> {
  const json = alone(assignment, { ...task, kind: "number", options: undefined, stage: undefined });
  return (await answerKey(JSON.parse(json) as Assignment, 0, 0))?.response.number;
}
