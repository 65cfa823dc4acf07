// What both a single position and a whole assignment are handed out with.
import type { Assignment } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { download } from "../files/download.ts";

export function embedCode(src: string, title: string): string {
  return Object.assign(document.createElement("iframe"), { src, title, width: "100%", height: "720" })
    .outerHTML;
}

export function fileName({ title }: Assignment, ending: string): string {
  const words = teacher
    .named(title)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["assignment"];
  return `${words.join("-").slice(0, 60)}-${ending}`;
}

export function downloadAssignment(assignment: Assignment, reader: "teacher" | "students"): void {
  download(fileName(assignment, `${reader}.json`), JSON.stringify(assignment, null, 1));
}
