// The controls of the teacher's forms. Unlike a game's settings, they may be empty, and report every keystroke.
import type { IconNode } from "lucide";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../widgets/Icon.tsx";

interface Props<T> {
  label: string;
  value: T | undefined;
  placeholder?: string;
  onChange: (value: T | undefined) => void;
}

export function TextField({ label, value = "", placeholder, onChange }: Props<string>) {
  return (
    <input
      type="text"
      aria-label={label}
      value={value}
      placeholder={placeholder}
      onInput={({ currentTarget }) => onChange(currentTarget.value || undefined)}
    />
  );
}

export function LongTextField({ label, value = "", placeholder, onChange }: Props<string>) {
  return (
    <textarea
      rows={2}
      aria-label={label}
      value={value}
      placeholder={placeholder}
      onInput={({ currentTarget }) => onChange(currentTarget.value || undefined)}
    />
  );
}

/** Without `isReal` it takes whole numbers from 0, since anything else would make the assignment unreadable. */
export function NumberField({
  label,
  value,
  placeholder,
  isReal,
  onChange,
}: Props<number> & { isReal?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  const show = () => input.current && (input.current.value = String(value ?? ""));
  useLayoutEffect(() => {
    if (document.activeElement !== input.current) show();
  }, [value]);
  return (
    <input
      ref={input}
      type="number"
      inputMode={isReal ? "decimal" : "numeric"}
      step={isReal ? "any" : 1}
      min={isReal ? undefined : 0}
      aria-label={label}
      placeholder={placeholder}
      onBlur={show}
      onInput={({ currentTarget: { valueAsNumber: typed } }) => {
        if (!Number.isFinite(typed)) onChange(undefined);
        else if (isReal || (Number.isInteger(typed) && typed >= 0 && typed < 2 ** 31)) onChange(typed);
      }}
    />
  );
}

/** A number with its caption above it, for a row of several. */
export function CaptionedNumber(props: Props<number>) {
  return (
    <label class="captioned">
      <span>{props.label}</span>
      <NumberField {...props} />
    </label>
  );
}

/** A false value is reported as undefined, as an assignment stores it. */
export function Checkbox({ label, value = false, onChange }: Props<boolean>) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked || undefined)}
      />
      {label}
    </label>
  );
}

/** The option with the empty key stands for undefined. */
export function Select<Key extends string>({
  label,
  value,
  options,
  onChange,
}: Props<Key> & { options: Partial<Record<Key | "", string>> }) {
  return (
    <select
      aria-label={label}
      value={value ?? ""}
      onChange={({ currentTarget }) => onChange((currentTarget.value || undefined) as Key | undefined)}
    >
      {Object.entries<string | undefined>(options).map(([key, title]) => (
        <option key={key} value={key}>
          {title}
        </option>
      ))}
    </select>
  );
}

interface ActionProps {
  icon: IconNode;
  label: string;
  /** What it acts on, for screen readers. */
  of: string;
  isDisabled?: boolean;
  onClick: () => void;
}

/** A button with only an icon. It keeps the focus when it is disabled, as Move up is once a task is first. */
export function RowAction({ icon, label, of, isDisabled, onClick }: ActionProps) {
  return (
    <button
      type="button"
      class="icon quiet"
      title={label}
      aria-label={`${label}: ${of}`}
      aria-disabled={isDisabled}
      onClick={() => isDisabled === true || onClick()}
    >
      <Icon of={icon} />
    </button>
  );
}
