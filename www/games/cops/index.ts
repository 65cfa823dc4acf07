import { sceneOf } from "../../canvas/scene.ts";
import { text } from "../../text/index.ts";
import type { Panel } from "../panel.ts";
import { named } from "../seats.ts";
import { hasChance, isDrunk, isUnseen } from "./kinds.ts";
import { Settings } from "./Settings.tsx";
import { Studies } from "./Studies.tsx";

/** The values and the zones that are on show. */
const overlay: Panel["overlay"] = (parts) => {
  const { ratings, zones } = sceneOf(parts);
  return { ratings: [...ratings.values()], zones };
};

export const copsPanel: Panel<"cops"> = {
  ...text.cops.words,
  hasCorners: true,
  hasChance,
  hasValues: (game) => !isUnseen(game),
  hasEvaderOpponent: (game) => !hasChance(game),
  forNewBoard: (game) => ({ ...game, cops: undefined }),
  pursuers: ({ cops }) => cops,
  seatNames: (game) =>
    named(
      text.cops.words.sides,
      isDrunk(game) ? ["pursuer", "watch"] : ["pursuer", "evader", "both", "watch"],
    ),
  overlays: (game) => ({ values: !isUnseen(game), zones: !hasChance(game) }),
  Settings,
  Studies,
  overlay,
};
