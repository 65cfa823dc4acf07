import { placePlayers } from "../../core/rules.ts";
import type { Panel } from "../panel.ts";
import { MapBoard } from "./MapBoard.tsx";
import { MapPicker } from "./MapPicker.tsx";
import { Settings } from "./Settings.tsx";
import { words } from "./words.ts";

export const trackPanel: Panel<"track"> = {
  ...words,
  Settings,
  Picker: MapPicker,
  Board: MapBoard,
  drawsAtOnce: true,
  setUp: placePlayers,
  forTables: (game) => ({ ...game, pursuer: undefined, evader: undefined, aim: undefined }),
};
