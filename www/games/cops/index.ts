import { sceneOf } from "../../canvas/scene.ts";
import type { Panel } from "../panel.ts";
import { Settings } from "./Settings.tsx";
import { Studies } from "./Studies.tsx";
import { words } from "./words.ts";

/** The values and the zones that are on show. */
const overlay: Panel["overlay"] = (parts) => {
  const { ratings, zones } = sceneOf(parts);
  return { ratings: [...ratings.values()], zones };
};

export const copsPanel: Panel<"cops"> = { ...words, Settings, Studies, overlay };
