import { useParts } from "../app/parts.ts";

const KEYS = [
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
  const { lab, basics } = useParts();
  return (
    <details class="help">
      <summary>How to play</summary>
      <ul>
        {basics.value.rules(lab.scenario.value.game).map((rule) => (
          <li key={rule}>{rule}</li>
        ))}
        <li>
          {!basics.value.keys && "Click a marked place, or drag a piece there. "}With the board in focus, keys
          work too:
        </li>
      </ul>
      <dl>
        {(basics.value.keys ?? KEYS).map(([keys, meaning]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
