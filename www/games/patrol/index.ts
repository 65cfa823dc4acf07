import { suggestTargets } from "../../core/rules.ts";
import { text } from "../../text/index.ts";
import type { Basics } from "../panel.ts";
import { Picker } from "./Picker.tsx";
import { postOf } from "./post.ts";
import { Sidebar } from "./Sidebar.tsx";
import { Stage } from "./Stage.tsx";
import { TargetTool } from "./TargetTool.tsx";

const overlay: Basics["overlay"] = ({ lab }) => {
  const { desk, watch } = postOf(lab);
  const { capture, attack } = desk.answer.value ?? {};
  const patrollers = watch.isHidden.value ? [] : watch.view.value?.patrollers;
  return { arrows: watch.arrows.value, patrollers, capture: capture ?? [], attacked: attack?.target };
};

export const patrolPanel: Basics<"patrol"> = {
  ...text.patrol.words,
  hasValues: () => true,
  marks: ({ targets = [], access = [] }) => [
    ...access.map(({ node }): [number, string] => [node, text.patrol.door]),
    ...targets.map(({ node }): [number, string] => [node, text.patrol.targetMark]),
  ],
  forNewBoard: ({ kind, penalty, wait, delay }) => ({ kind, penalty, wait, delay }),

  Picker,
  Stage,
  Sidebar,
  seatNames: () => ({
    evader: text.patrol.intruder,
    pursuer: text.patrol.patroller,
    watch: text.patrol.designer,
  }),
  NodeTool: TargetTool,
  lack: ({ targets }) => (targets?.length ? undefined : text.editor.noTargets),
  overlay,
  setUp: suggestTargets,
};
