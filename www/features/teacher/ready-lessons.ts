import type { Assignment } from "../../core/types.ts";
import { LESSONS as ALL } from "../classroom/lesson-files.ts";

/** The lessons that are written as assignments. */
export const LESSONS = (ALL as object[]).filter((lesson): lesson is Assignment => "tasks" in lesson);
