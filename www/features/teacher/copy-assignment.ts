import type { Assignment } from "../../core/types.ts";
import { newId } from "../assignments/saved-assignments.ts";
import { startDraft } from "./draft.ts";
import { openBuilder } from "./teacher-links.ts";

/** Saves a copy under a new id, and opens it in the builder. */
export function copyAssignment(assignment: Assignment): void {
  openBuilder(startDraft({ ...assignment, id: newId() }).id);
}
