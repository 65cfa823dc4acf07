// What the teacher's features show over other screens.
import { signal } from "@preact/signals";
import type { Assignment } from "../../core/types.ts";

/** Why the teacher has left their screen for a board. */
export interface BoardVisit {
  label: string;
  /** The address to go back to. */
  from: string;
  /** While a task's board is being edited: takes the board on screen. */
  accept?: () => void;
}

export const boardVisit = signal<BoardVisit | undefined>();

/** An assignment that has been opened, while the user decides whether to work on it or to edit it. */
export const openedAssignment = signal<Assignment | undefined>();
