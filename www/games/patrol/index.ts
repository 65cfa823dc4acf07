import { suggestTargets } from "../../core/rules.ts";
import { text } from "../../text/index.ts";
import type { Basics } from "../panel.ts";
import { Picker } from "./Picker.tsx";
import { postOf } from "./post.ts";
import { Sidebar } from "./Sidebar.tsx";
import { Stage } from "./Stage.tsx";
import { TargetTool } from "./TargetTool.tsx";
import { words } from "./words.ts";

const overlay: Basics["overlay"] = ({ lab }) => {
  const { desk, watch } = postOf(lab);
  const { capture, attack } = desk.answer.value ?? {};
  const patrollers = watch.isHidden.value ? [] : watch.view.value?.patrollers;
  return { arrows: watch.arrows.value, patrollers, capture: capture ?? [], attacked: attack?.target };
};

export const patrolPanel: Basics<"patrol"> = {
  ...words,
  Picker,
  Stage,
  Sidebar,
  NodeTool: TargetTool,
  lack: ({ targets }) => (targets?.length ? undefined : text.editor.noTargets),
  overlay,
  setUp: suggestTargets,
};
