import { pluralise } from "./format.ts";

const added = (boards: number, done: number) =>
  `Added ${pluralise(boards, "board")} and ${done} finished ${done === 1 ? "lesson or puzzle" : "lessons or puzzles"}.`;

export const backup = {
  reset: {
    button: "Reset progress",
    question: "Reset your progress?",
    meaning:
      "This browser forgets all stars, streaks, finished lessons and games in progress. Saved boards stay.",
    cancel: "Keep it",
    confirm: "Reset",
  },
  title: "Backup",
  purpose: "A backup is one file with all your saved boards and your progress.",
  mayBeDeleted:
    "This browser may delete your saved boards and your progress. Safari does so after seven days without a visit. Keep a backup.",
  save: "Save a backup",
  restore: "Restore a backup",
  restored: (boards: number, done: number) =>
    boards + done > 0 ? added(boards, done) : "Everything in this backup is here already.",
  storageFull: (boards: number, done: number) =>
    `This browser's storage is full or blocked, so not everything was restored. ${added(boards, done)} Keep the file.`,
  tooLarge: (megabytes: number) => `This file is too large to be a backup. The limit is ${megabytes} MB.`,
  notABackup: "This file is not a backup from Pursuit Lab.",
  damaged: "This backup is damaged, so nothing was restored.",
  newer: "This backup is from a newer version of Pursuit Lab. Update the page, and try again.",
};
