// The short links to puzzles: #puzzle=ID for a level, #puzzle=GAME-DIFFICULTY-SEED, #daily and #daily=DATE.
import type { Brief, Control, Goal, Puzzle, Scenario } from "../../core/types.ts";
import { freshSeed } from "../../core/wasm-api.ts";
import { navigate } from "../../state/address-bar.ts";
import type { BackgroundJobs } from "../../state/background-jobs.ts";
import { resumePoint } from "../../state/resume.ts";
import { text } from "../../text/index.ts";
import { levelById } from "./campaign.ts";
import { dailyId, dateOfDaily, today } from "./daily.ts";

/** In these, the solver's own strategy or its hints would be the answer. They have hints of their own. */
const GOALS_WITHOUT_ADVICE: Goal[] = ["guard", "free", "trap"];

export function puzzleIdIn(fragment: string): string | undefined {
  const [, kind, value] = /^#(puzzle|daily)(?:=([^&]*))?$/.exec(fragment) ?? [];
  return kind === "daily" ? dailyId(value ?? today()) : value;
}

export function puzzleLink(id: string): string {
  const date = dateOfDaily(id);
  return date ? `#daily=${date}` : `#puzzle=${id}`;
}

export const openPuzzle = (id: string) => navigate(puzzleLink(id));

export const openNewPuzzle = (game: string, difficulty: number) =>
  openPuzzle(`${game}-${difficulty}-${freshSeed()}`);

export function parseGeneratedId(id: string | undefined) {
  const [, game, difficulty, seed] = /^([a-z]+)-(\d)-(\d{1,15})$/.exec(id ?? "") ?? [];
  return game ? { game, difficulty: Number(difficulty), seed: Number(seed) } : undefined;
}

/** The briefs of the scenarios that came from the campaign, the generator or this browser's storage. */
const ownBriefs = new WeakSet<Brief>();

export const isOwnCopy = ({ brief }: Scenario) => !!brief && ownBriefs.has(brief);

function asOwnCopy(scenario: Scenario): Scenario {
  if (scenario.brief) ownBriefs.add(scenario.brief);
  return scenario;
}

export function startOfPuzzle(
  id: string,
  { scenario, goal, par }: Pick<Puzzle, "scenario" | "goal" | "par">,
): Scenario {
  const hide: Control[] = [
    "board",
    "rules",
    "side",
    ...(GOALS_WITHOUT_ADVICE.includes(goal) ? ["hints" as const] : []),
  ];
  return { ...scenario, brief: { puzzle: id, goal, par, hide, given: scenario.play?.moves?.length } };
}

/** The puzzle where it was left, or at its start. Undefined if it has to be generated. Throws for an unknown id. */
export function storedPuzzle(id: string): Scenario | undefined {
  const level = levelById(id);
  if (!level && !dateOfDaily(id) && !parseGeneratedId(id))
    throw new Error(text.classroom.unknown(id.slice(0, 40)));
  const stored = resumePoint(`puzzle:${id}`) ?? (level && startOfPuzzle(id, level));
  return stored && asOwnCopy(stored);
}

export async function generatePuzzle(id: string, jobs: BackgroundJobs): Promise<Scenario> {
  const [generated, [year = 0, month = 0, day = 0]] = [
    parseGeneratedId(id),
    (dateOfDaily(id) ?? "").split("-").map(Number),
  ];
  const puzzle = generated
    ? jobs.puzzle(generated.game, generated.difficulty, generated.seed)
    : jobs.dailyPuzzle(year, month, day);
  return asOwnCopy(startOfPuzzle(id, await puzzle));
}
