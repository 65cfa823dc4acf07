import { placePlayers } from "../../core/rules.ts";
import { text } from "../../text/index.ts";
import type { Panel } from "../panel.ts";
import { named } from "../seats.ts";
import { MapBoard } from "./MapBoard.tsx";
import { MapPicker } from "./MapPicker.tsx";
import { OverlayChoice } from "./OverlayChoice.tsx";
import { Settings } from "./Settings.tsx";
import { TrackEditor } from "./TrackEditor.tsx";
import { workshopOf } from "./workshop.ts";

export const trackPanel: Panel<"track"> = {
  ...text.track.words,
  hasValues: () => true,
  hasChance: () => false,
  hasEvaderOpponent: () => true,
  seatNames: () => named(text.track.words.sides, ["pursuer", "evader", "both", "watch"]),
  overlays: () => ({ values: false, zones: false }),
  forNewBoard: (game) => ({ ...game, pursuer: undefined, evader: undefined, no_go: undefined }),
  pursuers: () => 1,

  Settings,
  openingTip: text.track.dragHelp,
  Overlays: OverlayChoice,
  Picker: MapPicker,
  Board: MapBoard,
  Editor: TrackEditor,
  overlay: ({ lab }) => workshopOf(lab).overlays.forFigure(),
  drawsAtOnce: true,
  setUp: placePlayers,
  forTables: (game) => ({ ...game, pursuer: undefined, evader: undefined, aim: undefined }),
};
