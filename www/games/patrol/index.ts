import { suggestTargets } from "../../core/rules.ts";
import type { Basics } from "../panel.ts";
import { Sidebar } from "./Sidebar.tsx";
import { Stage } from "./Stage.tsx";
import { words } from "./words.ts";

export const patrolPanel: Basics<"patrol"> = { ...words, Stage, Sidebar, setUp: suggestTargets };
