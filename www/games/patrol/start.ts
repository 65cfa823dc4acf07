import type { Scenario } from "../../core/types.ts";

export const PATROL_START: Scenario = {
  board: "museum",
  game: {
    kind: "patrol",
    best_memory: true,
    targets: [
      { node: 0, value: 9, time: 18 },
      { node: 1, value: 10, time: 18 },
      { node: 7, value: 8, time: 18 },
      { node: 10, value: 10, time: 18 },
      { node: 16, value: 9, time: 18 },
    ],
  },
  budget: { seconds: 3 },
  play: { you: "evader" },
};
