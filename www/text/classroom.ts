export const classroom = {
  learn: "Learn",
  lessons: "Lessons",
  progress: (done: number, all: number) => `${done} of ${all} done`,
  done: "done",
  minutes: (count: number) => `${count} min`,
  atPage: (page: number) => `task ${page}`,
  notStored: "This browser's storage is full or blocked, so your progress will be forgotten when you leave.",
  unknown: (id: string) => `There is no lesson or puzzle called \`${id}\`.`,

  task: "Task",
  leave: "Leave this task",
  fromLesson: "A board from a lesson",
  openLesson: "Open the lesson",

  copy: "Copy",
  copied: "Copied",
  copyNamed: (what: string) => `Copy: ${what}`,

  teach: "Teach",
  code: "QR code of the student's link",
  codeTooLong: "This link is too long for a QR code. Use a smaller board, or shorter instructions.",
  present: "Present",
  print: "Print worksheet",
  verdictHidden: "The verdict is hidden. Work it out yourself.",

  newVersion: "A new version of Pursuit Lab is ready. Your board and your game will be kept.",
  experimentIsLost: "The results of your experiment will not.",
  update: "Update",
  later: "Later",
};
