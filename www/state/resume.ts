// Where each puzzle and the last free game were left. An item is `puzzle:ID`, `game` or `work`. Earlier versions also
// stored `lesson:ID`.
import type { Scenario } from "../core/types.ts";
import { readScenario } from "../core/wasm-api.ts";
import { load, RESUME_KEY_PREFIX, store } from "./storage.ts";

export const FREE_GAME = "game";
const LAST_KEY = `${RESUME_KEY_PREFIX}last`;
/** A larger scenario would crowd the user's saved boards out of the storage. */
const MAX_CHARACTERS = 30_000;

function read(key: string): { scenario?: unknown; item?: unknown } {
  try {
    const stored = JSON.parse(load(key) ?? "") as { version: unknown; scenario?: unknown; item?: unknown };
    return stored.version === 1 ? stored : {};
  } catch {
    return {};
  }
}

/** Undefined if there is none, or if this version cannot read it. */
export function resumePoint(item: string): Scenario | undefined {
  const { scenario } = read(RESUME_KEY_PREFIX + item);
  try {
    return scenario === undefined ? undefined : readScenario(JSON.stringify(scenario));
  } catch {
    return undefined;
  }
}

/** The item that was played last. */
export function lastItem(): string | undefined {
  const { item } = read(LAST_KEY);
  return typeof item === "string" ? item : undefined;
}

/** Without a scenario, the item starts afresh next time. A failure is not reported: the address holds the game too. */
export function setResumePoint(item: string, scenario: Scenario | undefined): void {
  const stored = scenario && JSON.stringify({ version: 1, scenario });
  const quietly = { asksToPersist: false };
  store(RESUME_KEY_PREFIX + item, stored && stored.length <= MAX_CHARACTERS ? stored : undefined, quietly);
  store(LAST_KEY, JSON.stringify({ version: 1, item }), quietly);
}
