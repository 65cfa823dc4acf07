import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { student as words } from "../../text/student.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { nameKey } from "./work-store.ts";

const MAX_LENGTH = 60;

interface Props {
  label: string;
  action: string;
  initial?: string;
  /** The names of the others who have started in this browser. */
  taken: string[];
  onSubmit: (name: string) => void;
  /** What the name is used for. */
  children: ComponentChildren;
}

export function NameForm({ label, action, initial = "", taken, onSubmit, children }: Props) {
  const [typed, problem, id] = [useSignal(initial), useSignal<string | undefined>(undefined), useId()];
  function submit(event: Event): void {
    event.preventDefault();
    const name = typed.value.trim().replace(/\s+/g, " ");
    if (!name) problem.value = words.start.noName;
    else if (taken.some((other) => nameKey(other) === nameKey(name))) problem.value = words.start.taken(name);
    else onSubmit(name);
  }
  return (
    <form class="name-form" onSubmit={submit}>
      <label for={id}>{label}</label>
      <div class="buttons">
        <input
          id={id}
          value={typed.value}
          maxLength={MAX_LENGTH}
          autocomplete="off"
          autocapitalize="words"
          spellcheck={false}
          aria-describedby={`${id}-use`}
          onInput={({ currentTarget }) => ([typed.value, problem.value] = [currentTarget.value, undefined])}
        />
        <button type="submit" class="primary">
          {action}
        </button>
      </div>
      <ErrorMessage message={problem.value} />
      <p id={`${id}-use`} class="muted">
        {children}
      </p>
    </form>
  );
}
