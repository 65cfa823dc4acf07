import type { Panel } from "../panel.ts";
import { Aids } from "./Aids.tsx";
import { Settings } from "./Settings.tsx";
import { words } from "./words.ts";

export const searchPanel: Panel<"search"> = { ...words, Settings, Aids };
