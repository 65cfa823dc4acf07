import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";

const KEYS: [string, string][] = [
  ["Arrows", "Move over the board"],
  ["N, P", "Next or previous legal move"],
  ["Enter, Space", "Pick that place"],
  ["C", "Choose another piece"],
  ["S, E", "Stay, or end the turn"],
  ["H", "Hint"],
  ["U, R", "Undo, redo"],
  ["+, −, 0", "Zoom in, zoom out, fit"],
];

export function Help() {
  const { lab, studio, basics } = useParts();
  const [{ editor }, isMap] = [text, studio.easel.value?.map !== undefined];
  const pointing = basics.value.keys ? [] : ["Click a marked place, or drag a piece there."];
  const { title, sentences, keys } = lab.isEditing.value
    ? {
        title: editor.helpTitle,
        sentences: isMap ? editor.mapHelp : editor.graphHelp,
        keys: isMap ? editor.mapKeys : editor.graphKeys,
      }
    : {
        title: "How to play",
        sentences: [...basics.value.rules(lab.scenario.value.game), ...pointing],
        keys: basics.value.keys ?? KEYS,
      };
  return (
    <details class="help">
      <summary>{title}</summary>
      <ul>
        {[...sentences, "With the board in focus, keys work too:"].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <dl>
        {keys.map(([names, meaning]) => (
          <div key={names}>
            <dt>{names}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
