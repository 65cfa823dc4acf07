// Which assignment or lesson an address names.
import type { Assignment } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { student as words } from "../../text/student.ts";
import { readAssignment } from "../assignments/assignment-api.ts";
import { savedAssignment } from "../assignments/saved-assignments.ts";
import { lessonData } from "../classroom/lessons.ts";

export interface Source {
  /** A lesson has no name and is not handed in. A preview is the teacher's, and stores nothing. */
  role: "assignment" | "lesson" | "preview";
  assignment: Assignment;
  /** The fragment without a task's number. */
  link: string;
  /** The task that the address asks for, from 0. */
  task?: number;
}

async function lessonCalled(id: string): Promise<Assignment | undefined> {
  const loaded = await lessonData.load();
  if (!loaded) throw new Error(text.page.partNotLoaded(lessonData.problem.peek() ?? ""));
  return loaded.LESSONS.find((lesson) => lesson.id === id);
}

async function find(fragment: string): Promise<Source> {
  const [, role, id = ""] = /^#(lesson|preview)=([^&]*)/.exec(fragment) ?? [];
  if (role !== "lesson" && role !== "preview")
    return { role: "assignment", assignment: await readAssignment(fragment), link: fragment };
  const assignment = role === "lesson" ? await lessonCalled(id) : savedAssignment(id);
  if (!assignment)
    throw new Error(role === "lesson" ? text.classroom.unknown(id.slice(0, 40)) : words.notSavedHere);
  const number = /&task=(\d+)/.exec(fragment)?.[1];
  return { role, assignment, link: `#${role}=${id}`, task: number ? Number(number) - 1 : undefined };
}

/** Rejects, saying why, if there is nothing to work on. */
export async function sourceOf(fragment: string): Promise<Source> {
  const source = await find(fragment);
  if (source.assignment.tasks.length === 0) throw new Error(words.noTasks);
  return source;
}
