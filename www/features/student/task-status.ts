import type { Runner } from "./runner.ts";

export type TaskStatus = "blank" | "started" | "answered" | "read" | "right" | "wrong" | "shown";

/** Without feedback, it never tells whether an answer is right. */
export function statusOf({ source: { assignment }, store }: Runner, index: number): TaskStatus {
  const work = store.at(index);
  if (!work) return "blank";
  if (assignment.tasks[index]?.kind === "read") return "read";
  const status = assignment.feedback ? work.mark?.status : undefined;
  if (status === "correct") return "right";
  if (assignment.feedback && work.hasGivenUp) return "shown";
  if (status === "wrong" || status === "partial") return "wrong";
  return work.isAnswered ? "answered" : work.answer ? "started" : "blank";
}
