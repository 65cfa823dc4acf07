// The small controls that every panel is made of.
import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  type IconNode,
  Maximize,
  Minus,
  Plus,
  Redo2,
  Trash2,
  Undo2,
  X,
} from "lucide";
import type { ButtonHTMLAttributes, ComponentChildren, RefObject } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { text } from "../text/index.ts";
import { Icon } from "./Icon.tsx";

/** A row with a caption. Its controls name themselves to screen readers. */
export function Field({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div class="field">
      <span aria-hidden="true">{label}</span>
      <div>{children}</div>
    </div>
  );
}

interface SegmentsProps<Key extends string> {
  label: string;
  options: Partial<Record<Key, string>>;
  value: Key;
  onChange: (value: Key) => void;
}

export function SegmentedControl<Key extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentsProps<Key>) {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {(Object.entries(options) as [Key, string][]).map(([key, title]) => (
        <label key={key}>
          <input
            type="radio"
            name={name}
            checked={key === value}
            onClick={(event) => {
              // A refused change must leave the old segment chosen.
              const group = event.currentTarget.closest("div");
              if (key !== value) onChange(key);
              requestAnimationFrame(() => {
                const chosen = group?.querySelector<HTMLInputElement>("[data-chosen=true]");
                if (chosen) chosen.checked = true;
              });
            }}
            data-chosen={key === value}
          />
          <span>{title}</span>
        </label>
      ))}
    </div>
  );
}

/** Sets an input's value only when that changes. As a prop, any render would wipe what is being typed or dragged. */
export function useInputValue(value: string): RefObject<HTMLInputElement | null> {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return input;
}

interface NumberProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  min: number;
  max?: number;
  step?: "any";
  onChange: (value: number) => void;
}

/** The input is passed on without validation, so that Rust produces the error message. */
export function NumberInput({ label, value, placeholder, min, max, step, onChange }: NumberProps) {
  return (
    <input
      type="number"
      inputMode={step ? "decimal" : "numeric"}
      step={step}
      aria-label={label}
      ref={useInputValue(String(value ?? ""))}
      placeholder={placeholder}
      min={min}
      max={max}
      onChange={({ currentTarget: input }) => {
        const typed = input.valueAsNumber;
        input.value = String(value ?? "");
        if (Number.isFinite(typed) && typed !== value) onChange(typed);
      }}
    />
  );
}

export function NumberStepper(props: NumberProps) {
  const { label, value, min, max = Infinity, onChange } = props;
  const step = (by: number) => onChange(value === undefined ? min : value + by);
  return (
    <div class="stepper">
      <button
        type="button"
        aria-label={text.page.fewer(label)}
        disabled={value !== undefined && value <= min}
        onClick={() => step(-1)}
      >
        −
      </button>
      <NumberInput {...props} />
      <button
        type="button"
        aria-label={text.page.more(label)}
        disabled={value !== undefined && value >= max}
        onClick={() => step(1)}
      >
        +
      </button>
    </div>
  );
}

const ICONS = {
  first: ChevronFirst,
  back: ChevronLeft,
  forward: ChevronRight,
  last: ChevronLast,
  plus: Plus,
  minus: Minus,
  fit: Maximize,
  undo: Undo2,
  redo: Redo2,
  bin: Trash2,
  close: X,
};

interface IconButtonProps {
  icon: keyof typeof ICONS;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, disabled, onClick }: IconButtonProps) {
  return (
    <button type="button" class="icon" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon of={ICONS[icon]} />
    </button>
  );
}

type ToolButtonProps = ButtonHTMLAttributes & {
  icon: IconNode;
  label: string;
  class?: string;
};

/** A button with an icon and a label. On a phone, the label is small and stands under the icon. */
export function ToolButton({ icon, label, class: className = "", ...attributes }: ToolButtonProps) {
  return (
    <button type="button" class={`tool ${className}`} {...attributes}>
      <Icon of={icon} />
      <span>{label}</span>
    </button>
  );
}

/** A message from Rust, whose backticks mark what was typed. */
export function Message({ text }: { text: string }) {
  return <>{text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
