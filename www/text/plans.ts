// The words of the plans for an hour. The plans' own texts are in features/classroom/hours.json.
export const plans = {
  aboutLessons: "In each lesson you make a guess, try it out, and then answer. Each row fills an hour.",
  plan: "Teacher’s plan",
  planFor: (title: string) => `Teacher’s plan: ${title}`,
  above: (game: string) => `${game} · plan for one hour`,
  unknown: "There is no such plan.",
  back: "All lessons",
  print: "Print",
  asAssignment: "Make it one assignment",
  aims: "Aims",
  needs:
    "You need a device for each pair, and a projector. Keep a prediction’s answer back until they have tried it.",
  minutes: (from: number, to: number) => `${from}–${to} min`,
  opening: "Start together",
  closing: "End together",
  columns: { task: "Task", answer: "Answer", note: "Likely mistakes, and what to ask" },
  stages: { predict: "Predict", try: "Try", answer: "Answer", explore: "Explore" },
  solving: "…",
  noKey: "–",
};
