import type { ComponentChildren, ComponentType } from "preact";

/** The parts of the game screen that a task uses. The shell passes them in, since a feature cannot import it. */
export interface ShellParts {
  /** The board with this prompt, or the editor, or the steps. */
  Workspace: ComponentType<{ prompt: ComponentChildren }>;
  Toolbar: ComponentType;
  Drawers: ComponentType;
  Help: ComponentType<{ isOpen?: boolean }>;
}
