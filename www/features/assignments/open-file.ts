// Opens an assignment's file for a student. It is not in features/student, which itself needs the files' code.
import type { Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { assignmentLink } from "./assignment-api.ts";

/** The address then holds the students' copy, so a reload needs neither the file nor the storage. */
export async function openAssignmentFile(assignment: Assignment): Promise<void> {
  navigate(await assignmentLink(assignment));
}
