// The controls that only a patrol needs.
import { complain } from "../../app/notice.ts";
import type { Law } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { useInputValue } from "../../ui/controls.tsx";
import { usePost } from "./post.ts";
import { lawText, readLaw } from "../../text/patrol.ts";

export function LawInput({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Law;
  onChange: (law: Law) => void;
}) {
  return (
    <input
      class="law"
      aria-label={label}
      title={text.patrol.lawHelp}
      ref={useInputValue(lawText(value))}
      onChange={({ currentTarget: input }) => {
        const law = readLaw(input.value);
        input.value = lawText(value);
        if (law === undefined) complain(text.patrol.lawRefused);
        else onChange(law);
      }}
    />
  );
}

interface NodesProps {
  label: string;
  value: number[];
  multiple?: boolean;
  onChange: (nodes: number[]) => void;
}

export function NodeSelect({ label, value, multiple, onChange }: NodesProps) {
  const places = usePost().lab.artist.drawing.value?.places ?? [];
  return (
    <select
      aria-label={label}
      multiple={multiple}
      onChange={({ currentTarget }) =>
        onChange(Array.from(currentTarget.selectedOptions, ({ index }) => index))
      }
    >
      {places.map(({ label }, node) => (
        <option key={node} selected={value.includes(node)}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Toggle({
  label,
  isOn = false,
  onChange,
}: {
  label: string;
  isOn?: boolean;
  onChange: (isOn: boolean) => void;
}) {
  return (
    <button type="button" aria-pressed={isOn} onClick={() => onChange(!isOn)}>
      {label}
    </button>
  );
}
