// Whatever the pointer can do in the graph editor, these keys can.
import type { Parts } from "../app/parts.ts";
import { arrowKeys, type Keys, nextTowards, zoomKeys } from "../canvas/keyboard.ts";
import { clearSpot } from "./geometry.ts";
import { type GraphDesk, NOTHING } from "./graph-desk.ts";

/** A quarter of the way to a neighbour. */
const NUDGE = 0.25;

export function graphKeys(desk: GraphDesk, { camera }: Parts): Keys {
  const { cursor, selection, points } = desk;
  let nudges = { of: NOTHING };
  const here = (act: (node: number) => void) => () => {
    if (points.value.length > 0) act((cursor.value ??= selection.value.nodes[0] ?? 0));
  };
  /** With nothing selected, a key acts on the node under the cursor. */
  const onSelection = (act: () => void) =>
    here((node) => {
      if (selection.value.nodes.length + selection.value.edges.length === 0)
        desk.select("nodes", node, false);
      act();
    });
  const cycle = (by: number) =>
    here((node) => (cursor.value = (node + by + points.value.length) % points.value.length));
  const remove = onSelection(() => desk.removeSelected());
  return {
    ...zoomKeys(camera),
    ...arrowKeys(([right, down], { shiftKey }) => {
      const drawing = desk.drawing.value;
      const nudge = onSelection(() => {
        if (nudges.of !== selection.value) nudges = { of: selection.value };
        desk.moveSelected([right * NUDGE, down * NUDGE], nudges);
      });
      if (shiftKey) nudge();
      else if (drawing) here((node) => (cursor.value = nextTowards(drawing, node, [right, down])))();
    }),
    n: cycle(1),
    p: cycle(-1),
    a: ({ shiftKey }) => {
      const from = cursor.value ?? selection.value.nodes[0] ?? 0;
      const at = points.value[from];
      cursor.value = desk.add(at ? clearSpot(at, points.value) : [0, 0], at && !shiftKey ? [from] : []);
    },
    "ctrl+a": () => (selection.value = { nodes: points.value.map((_, node) => node), edges: [] }),
    " ": here((node) => desk.select("nodes", node, true)),
    enter: here((node) =>
      selection.value.nodes.some((other) => other !== node)
        ? desk.toggleEdges(node)
        : desk.select("nodes", node, true),
    ),
    f2: here((node) =>
      desk.startRenaming(selection.value.nodes.length === 1 ? (selection.value.nodes[0] ?? node) : node),
    ),
    delete: remove,
    backspace: remove,
    escape: () => (selection.value = NOTHING),
  };
}
