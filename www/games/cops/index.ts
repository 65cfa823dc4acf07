import type { Panel } from "../panel.ts";
import { Settings } from "./Settings.tsx";
import { Studies } from "./Studies.tsx";
import { words } from "./words.ts";

export const copsPanel: Panel<"cops"> = { ...words, Settings, Studies };
