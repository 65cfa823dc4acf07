import type { ComponentChildren } from "preact";
import { useParts } from "../app/parts.ts";
import type { Control } from "../core/types.ts";

/** Shows, locks or hides its controls, as the scenario's brief says. */
export function Guard({ control, children }: { control: Control; children: ComponentChildren }) {
  const access = useParts().lab.access(control);
  if (access === "hidden") return null;
  return access === "open" ? (
    <>{children}</>
  ) : (
    <fieldset class="locked" disabled>
      {children}
    </fieldset>
  );
}
