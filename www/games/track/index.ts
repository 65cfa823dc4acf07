import { placePlayers } from "../../core/rules.ts";
import type { Panel } from "../panel.ts";
import { MapBoard } from "./MapBoard.tsx";
import { MapPicker } from "./MapPicker.tsx";
import { Settings } from "./Settings.tsx";
import { TrackEditor } from "./TrackEditor.tsx";
import { words } from "./words.ts";
import { workshopOf } from "./workshop.ts";

export const trackPanel: Panel<"track"> = {
  ...words,
  Settings,
  Picker: MapPicker,
  Board: MapBoard,
  Editor: TrackEditor,
  overlay: ({ lab }) => workshopOf(lab).overlays.forFigure(),
  drawsAtOnce: true,
  setUp: placePlayers,
  forTables: (game) => ({ ...game, pursuer: undefined, evader: undefined, aim: undefined }),
};
