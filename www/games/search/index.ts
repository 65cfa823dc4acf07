import { namesOfSides } from "../../features/play/side-names.ts";
import type { GameUi } from "../../state/game-ui.ts";
import { text } from "../../text/index.ts";
import { PlanControls } from "./PlanControls.tsx";
import { Settings } from "./Settings.tsx";

export const searchUi: GameUi<"search"> = {
  ...text.search.gameText,
  hasAdvice: true,
  goals: { pursuer: "clear", evader: "survive" },
  needsMap: false,
  pursuerMaximises: false,
  hasValues: () => false,
  overlay: () => ({}),
  marks: ({ start = [] }) => start.map((node) => [node, text.search.startMark]),
  hasChance: () => false,
  hasEvaderOpponent: () => false,
  humanSideNames: () => namesOfSides(text.search.gameText.sides, ["pursuer", "evader", "watch"]),
  overlays: () => ({ values: false, zones: false }),
  forNewBoard: (game) => ({
    ...game,
    searchers: undefined,
    start: undefined,
    sight: typeof game.sight === "object" && "range" in game.sight ? game.sight : undefined,
  }),
  pursuers: ({ searchers, value }, game) => (value === null ? game.searchers : searchers),
  withTeam: (game, searchers) => ((game.searchers ?? game.start) ? undefined : { ...game, searchers }),
  Settings,
  PlanControls,
};
