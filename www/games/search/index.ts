import { text } from "../../text/index.ts";
import type { Panel } from "../panel.ts";
import { named } from "../seats.ts";
import { Aids } from "./Aids.tsx";
import { Settings } from "./Settings.tsx";

export const searchPanel: Panel<"search"> = {
  ...text.search.words,
  hasValues: () => false,
  overlay: () => ({}),
  marks: ({ start = [] }) => start.map((node) => [node, text.search.startMark]),
  hasChance: () => false,
  hasEvaderOpponent: () => false,
  seatNames: () => named(text.search.words.sides, ["pursuer", "evader", "watch"]),
  overlays: () => ({ values: false, zones: false }),
  forNewBoard: (game) => ({
    ...game,
    searchers: undefined,
    start: undefined,
    sight: typeof game.sight === "object" && "range" in game.sight ? game.sight : undefined,
  }),
  pursuers: ({ searchers, value }, game) => (value === null ? game.searchers : searchers),
  Settings,
  Aids,
};
