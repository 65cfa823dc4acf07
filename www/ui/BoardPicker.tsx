import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { BOARD_GROUPS, FAMILIES, joinName, splitName } from "./boards.ts";
import { NumberInput } from "./controls.tsx";

export function BoardPicker() {
  const { lab } = useParts();
  const { board, map } = lab.scenario.value;
  const { key, numbers } = splitName(board ?? "");
  const family = FAMILIES.get(key);
  const seedAt = family?.sizes?.length ?? 0;
  const setNumber = (index: number, value: number) => {
    const changed = [...numbers];
    changed[index] = value;
    lab.setBoard({ board: joinName(key, changed) });
  };
  return (
    <>
      <select
        aria-label={text.page.board}
        value={key}
        onChange={({ currentTarget: select }) => {
          const chosen = FAMILIES.get(select.value);
          select.value = key;
          if (chosen) lab.setBoard({ board: chosen.example }, chosen.on ?? (family?.on && "nodes"));
        }}
      >
        {!family && <option value={key}>{map ? text.page.yourMap : text.page.yourGraph}</option>}
        {Object.entries(BOARD_GROUPS).map(([group, families]) => (
          <optgroup key={group} label={group}>
            {Object.entries(families).map(([value, { title }]) => (
              <option key={value} value={value}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {family?.sizes?.map((label, index) => (
        <label key={label}>
          <NumberInput
            label={label}
            value={numbers[index] ?? 0}
            min={0}
            onChange={(value) => setNumber(index, value)}
          />
          <span class="unit">{label.toLowerCase()}</span>
        </label>
      ))}
      {family?.isSeeded && (
        <button type="button" onClick={() => setNumber(seedAt, (numbers[seedAt] ?? 0) + 1)}>
          {text.page.another}
        </button>
      )}
    </>
  );
}
