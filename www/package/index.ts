// The npm package. Whatever is exported here must keep working in every later release.
/// <reference lib="esnext.disposable" preserve="true" />
import load, * as bindings from "./bindings.js";
import type { Answer, Game, InitInput, Refusal, Scenario } from "./bindings.js";

export type {
  Algorithm,
  Allowance,
  Answer,
  CopsDetails,
  CopsGame,
  ErrorCode,
  Game,
  GraphSpec,
  PatrolDetails,
  PatrolGame,
  Play,
  Refusal,
  Scenario,
  SearchDetails,
  SearchGame,
  Sight,
  Status,
  TrackDetails,
  TrackGame,
} from "./bindings.js";

/** What a scenario that cannot be answered gives. */
export interface ErrorAnswer {
  error: Refusal;
}

/** The answer of one game. */
export type AnswerOf<Kind extends Game["kind"]> = Extract<Answer, { kind: Kind }>;

let loaded = false;

/**
 * Loads the WebAssembly module. Await it once before `solve`.
 * @param source The module, its bytes or its URL. By default it is the file beside this one.
 */
export default async function init(source?: InitInput): Promise<void> {
  if (loaded) return;
  await load({ module_or_path: source ?? (await readOwnModule()) });
  loaded = true;
}

async function readOwnModule(): Promise<InitInput> {
  const url = new URL("./bindings_bg.wasm", import.meta.url);
  // Node cannot fetch a file. Asking for fs in this way leaves bundlers no import to trip over.
  return url.protocol === "file:" && typeof process === "object"
    ? process.getBuiltinModule("node:fs/promises").readFile(url)
    : url;
}

/** Solves a scenario on the calling thread. Bad input gives an error answer; it never throws. */
export function solve<Kind extends Game["kind"]>(
  scenario: Scenario & { game: { kind: Kind } },
): AnswerOf<Kind> | ErrorAnswer {
  if (!loaded) throw new Error("Call `await init()` before `solve`.");
  let text: string;
  try {
    text = JSON.stringify(scenario, refuseLostValues);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { error: { code: "invalid", message: `The scenario cannot be written as JSON: ${cause}` } };
  }
  return JSON.parse(bindings.solve(text)) as AnswerOf<Kind> | ErrorAnswer;
}

/** JSON would turn these into null or nothing, which reads as a field left out. */
function refuseLostValues(key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new Error(`\`${key}\` is ${String(value)}.`);
  if (typeof value === "function" || typeof value === "symbol")
    throw new Error(`\`${key}\` is a ${typeof value}.`);
  return key === "" ? (value ?? null) : value;
}
