// Keeps the address and the page in step. A new board or game is a new entry in the browser's
// history; a move only rewrites the present entry. An entry also remembers which saved board it shows.
import { effect } from "@preact/signals";
import { messageOf } from "../core/errors.ts";
import type { Scenario } from "../core/types.ts";
import { decodeLink } from "../core/wasm-api.ts";
import { courseScenario, INDEX_FRAGMENT, isCourseLink } from "../features/classroom/course-store.ts";
import { isExperimentLink } from "../features/experiments/experiment-link.ts";
import { readAddress, recoverAddress, writeAddress } from "../state/address-bar.ts";
import type { GameDefinitions } from "../state/game-definition.ts";
import { showError } from "../state/notice.ts";
import { SavedBoards } from "../state/saved-boards.ts";
import { type Mode, Session } from "../state/session.ts";
import { fragmentOf } from "../state/share-link.ts";
import { text } from "../text/index.ts";

/** What an entry in the browser's history holds besides its address. A link from elsewhere has none. */
interface EntryState {
  saved?: string;
  mode?: Mode;
}

const entryState = () => readAddress().state as EntryState | null;

function showLinkError(thrown: unknown): void {
  showError(text.page.linkRefused(messageOf(thrown)));
}

/**
 * The scenario in the address. A hand-written link may name only a board, so missing setup such as targets is added.
 */
function linkedScenario(games: GameDefinitions): Scenario {
  const { fragment } = readAddress();
  const scenario =
    courseScenario(fragment) ??
    decodeLink(fragment === INDEX_FRAGMENT || isExperimentLink(fragment) ? "" : fragment);
  const definition = games[scenario.game.kind];
  const needsSetup = !entryState() && definition.missingSetup?.(scenario.game) !== undefined;
  return needsSetup ? (definition.setUp?.(scenario) ?? scenario) : scenario;
}

export function openFromAddress(games: GameDefinitions): { session: Session; savedBoards: SavedBoards } {
  recoverAddress();
  let session: Session;
  let isRefused = false;
  try {
    session = new Session(games, linkedScenario(games), entryState() !== null);
  } catch (thrown) {
    showLinkError(thrown);
    [session, isRefused] = [new Session(games, decodeLink("")), true];
  }
  const savedBoards = new SavedBoards(session);
  restoreEntryState(session, savedBoards);
  syncAddress(session, savedBoards, isRefused);
  return { session, savedBoards };
}

function restoreEntryState(session: Session, savedBoards: SavedBoards): void {
  const { saved, mode = "play" } = entryState() ?? {};
  if (savedBoards.holds(saved, session.scenario.value)) savedBoards.attach(saved);
  session.setMode(mode);
}

/** A game in real time places its pieces by itself. That alone should not turn a short link into a long one. */
function addressedScenario({ scenario: { value: scenario }, definition }: Session): Scenario {
  const isOnlyPlaced = definition.value.isRealTime && scenario.play?.moves?.length === 1;
  return isOnlyPlaced ? { ...scenario, play: { ...scenario.play, moves: [], undone: 0 } } : scenario;
}

/** Keeps the address and the session in step. A rejected link stays in the history, so that it can be corrected. */
function syncAddress(session: Session, savedBoards: SavedBoards, holdsOtherLink: boolean): void {
  const present = () => ({
    fragment: fragmentOf(addressedScenario(session)),
    entry: session.historyEntryCount.value,
    entryState: { saved: savedBoards.currentKey.value, mode: session.mode.value },
  });
  let shown = present();
  const show = ({ fragment = readAddress().fragment, entryState }: typeof shown, isNewEntry = false) =>
    writeAddress({ fragment, state: entryState }, isNewEntry);
  // A link to a lesson or a puzzle is replaced by its full scenario, so that the address can record the moves.
  function expandCourseLink(): void {
    if (isCourseLink(readAddress().fragment)) show(shown);
  }
  if (!holdsOtherLink) expandCourseLink();
  let isNavigating = false;

  function write(): void {
    // The way back from the experiments is a new entry, even to the same game.
    if (session.screen.value !== "game") [shown.fragment, holdsOtherLink] = [undefined, true];
    if (session.isDragging.value || session.screen.value !== "game") return;
    const next = present();
    if (!isNavigating && next.fragment !== undefined && next.fragment !== shown.fragment) {
      show(next, holdsOtherLink || next.entry !== shown.entry);
      holdsOtherLink = false;
    } else if (
      !isNavigating &&
      !holdsOtherLink &&
      JSON.stringify(next.entryState) !== JSON.stringify(shown.entryState)
    ) {
      show(next);
    }
    shown = next;
  }
  effect(write);

  addEventListener("hashchange", () => {
    if (isExperimentLink(readAddress().fragment)) return;
    isNavigating = true;
    try {
      session.open(linkedScenario(session.games), { isDraft: entryState() !== null });
      restoreEntryState(session, savedBoards);
      expandCourseLink();
      holdsOtherLink = false;
    } catch (thrown) {
      showLinkError(thrown);
      holdsOtherLink = true;
    } finally {
      isNavigating = false;
    }
  });
}
