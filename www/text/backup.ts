import { pluralise } from "./format.ts";

type Counts = Record<"boards" | "done" | "assignments" | "results", number>;

function added({ boards, done, assignments, results }: Counts): string {
  const own = `Added ${pluralise(boards, "board")} and ${done} finished ${done === 1 ? "lesson or puzzle" : "lessons or puzzles"}.`;
  if (assignments + results === 0) return own;
  const classroom = `Added ${pluralise(assignments, "assignment")} and ${pluralise(results, "result")}.`;
  return boards + done > 0 ? `${own} ${classroom}` : classroom;
}

export const backup = {
  reset: {
    button: "Reset progress",
    question: "Reset your progress?",
    meaning:
      "This browser forgets all stars, streaks, finished lessons and games in progress. Saved boards, assignments and their results stay.",
    cancel: "Keep it",
    confirm: "Reset",
  },
  title: "Backup",
  purpose: "A backup is one file with all your saved boards, assignments, results and progress.",
  mayBeDeleted:
    "This browser may delete your saved boards, assignments, results and progress. Safari does so after seven days without a visit. Keep a backup.",
  save: "Save a backup",
  restore: "Restore a backup",
  restored: (counts: Counts) =>
    Object.values(counts).some((count) => count > 0)
      ? added(counts)
      : "Everything in this backup is here already.",
  storageFull: (counts: Counts) =>
    `This browser's storage is full or blocked, so not everything was restored. ${added(counts)} Keep the file.`,
  fromBackup: (title: string) => `${title} (from a backup)`,
  tooLarge: (megabytes: number) => `This file is too large to be a backup. The limit is ${megabytes} MB.`,
  notABackup: "This file is not a backup from Pursuit Lab.",
  damaged: "This backup is damaged, so nothing was restored.",
  newer: "This backup is from a newer version of Pursuit Lab. Update the page, and try again.",
};
