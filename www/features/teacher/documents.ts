// Reads assignments and results from what is pasted, dropped or chosen.
import { messageOf } from "../../core/errors.ts";
import type { Assignment, Submission } from "../../core/types.ts";
import { text } from "../../text/index.ts";
import { teacher } from "../../text/teacher.ts";
import { readAssignment, readSubmission } from "../assignments/assignment-api.ts";
import type { ReadingProblem } from "../../state/class-records.ts";

export type Source = string | File[];

const MAX_MEGABYTES = 32;
/** No link is longer, and a file shows what it is well within this. */
const MAX_DOCUMENT_LENGTH = 2 ** 21;
/** How a link's fragment starts, also where a redirecting link has escaped it. Rust decides where it ends. */
const RESULT_LINK = /(?:#|%23)r(?:=|%3D)/gi;
const ASSIGNMENT_LINK = /(?:#|%23)a(?:=|%3D)[\w-]{8}/i;

/** Excel's "Unicode text" is UTF-16, with a byte order mark. */
async function decoded(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

async function textOf(file: File): Promise<string> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(text.files.tooLarge(MAX_MEGABYTES));
  return decoded(file);
}

function kindOfJson(content: string): "assignment" | "result" | undefined {
  if (!/^\s*\{/.test(content) || !/"(tasks|responses)"\s*:/.test(content)) return undefined;
  try {
    const fields = JSON.parse(content) as Record<string, unknown>;
    return "responses" in fields
      ? "result"
      : "tasks" in fields && !("nodes" in fields)
        ? "assignment"
        : undefined;
  } catch {
    // Rust says what is wrong with a damaged file.
    return /"attempt"\s*:/.test(content) ? "result" : /"kind"\s*:/.test(content) ? "assignment" : undefined;
  }
}

function kindOfText(content: string): "assignment" | "result" | undefined {
  const hasResult = content.search(new RegExp(`${RESULT_LINK.source}[\\w-]{8}`, "i")) >= 0;
  return (
    kindOfJson(content) ?? (hasResult ? "result" : ASSIGNMENT_LINK.test(content) ? "assignment" : undefined)
  );
}

/** Undefined for anything else, such as a board. A chat that holds both kinds of link counts as results. */
export async function kindOf(source: Source): Promise<"assignment" | "result" | undefined> {
  if (typeof source === "string") return kindOfText(source);
  let found: "assignment" | undefined;
  for (const file of source.filter(({ type }) => !type.startsWith("image/"))) {
    const kind = kindOfText(await decoded(file.slice(0, MAX_DOCUMENT_LENGTH)));
    if (kind === "result") return kind;
    found ??= kind;
  }
  return found;
}

export async function assignmentIn(source: Source): Promise<Assignment> {
  if (typeof source === "string") return readAssignment(source);
  const [file] = source;
  if (!file || source.length > 1) throw new Error(teacher.open.oneAtATime);
  return readAssignment(await textOf(file));
}

/** Cuts a text before each link, and says on which line that is. A text without a link stays whole. */
function* piecesOf(name: string, content: string): Generator<[source: string, piece: string]> {
  if (content.startsWith("PK\x03\x04")) throw new Error(teacher.marking.packed);
  const starts = kindOfJson(content) ? [] : Array.from(content.matchAll(RESULT_LINK), ({ index }) => index);
  if (starts.length === 0) yield [name, content];
  let line = 1;
  for (const [index, start] of starts.entries()) {
    line += content.slice(starts[index - 1] ?? 0, start).split("\n").length - 1;
    const before =
      content
        .slice(Math.max(starts[index - 1] ?? 0, start - 300), start)
        .split("\n")
        .at(-1) ?? "";
    // The words before a link usually say who sent it.
    const sender = before.replace(/\S*$/, "").trim().slice(-60);
    yield [
      teacher.marking.line(name, line, sender),
      content.slice(start, Math.min(starts[index + 1] ?? Infinity, start + MAX_DOCUMENT_LENGTH)),
    ];
  }
}

export interface ReadResults {
  found: { source: string; submission: Submission }[];
  problems: ReadingProblem[];
}

/** Never rejects. After an abort, it returns what it has read so far. */
export async function resultsIn(
  source: Source,
  signal?: AbortSignal,
  onProgress?: (count: number) => void,
): Promise<ReadResults> {
  const read: ReadResults = { found: [], problems: [] };
  for (const item of typeof source === "string" ? [source] : source) {
    const name = typeof item === "string" ? teacher.marking.pastedText : item.name;
    try {
      for (const [source, piece] of piecesOf(name, typeof item === "string" ? item : await textOf(item))) {
        if (signal?.aborted) return read;
        await readSubmission(piece).then(
          (submission) => read.found.push({ source, submission }),
          (thrown: unknown) => read.problems.push({ source, message: messageOf(thrown) }),
        );
        onProgress?.(read.found.length + read.problems.length);
      }
    } catch (thrown) {
      read.problems.push({ source: name, message: messageOf(thrown) });
    }
  }
  return read;
}
