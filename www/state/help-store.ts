// The help on screen: a note in the prompt, or a walkthrough that takes the prompt over.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { IconNode } from "lucide";
import type { Annotation } from "../canvas/annotation.ts";
import type { Choice } from "../core/types.ts";
import type { Statement } from "../text/game-text.ts";
import type { Session } from "./session.ts";

/** Words for the prompt, and the marks on the board that they point at. */
export interface Note extends Statement {
  /** What the marks are, by name, for screen readers. */
  spoken?: string;
  annotations?: Annotation[];
}

export interface PromptAction {
  label: string;
  icon: IconNode;
  isPrimary?: boolean;
  /** Without it, the button is disabled. */
  run?: () => void;
}

/** What a walkthrough shows at one moment. The prompt adds a button that closes it. */
export interface WalkthroughPage extends Note {
  actions: PromptAction[];
  /** If present, the user may pick a move. It comes here, and is not played. */
  tryMove?: (choice: Choice) => void;
}

/** A review, a replay or a proof. It may show earlier positions, but never changes the moves. */
export interface Walkthrough {
  page: ReadonlySignal<WalkthroughPage>;
  dispose?: () => void;
}

export class HelpStore {
  /** The reason for a hint, or a hint for a route. Whoever sets it also clears it. */
  readonly note = signal<Note | undefined>();
  /** In how many positions of this attempt the user has asked for a hint. */
  readonly hintsUsed = signal(0);
  /** The same over all attempts since the page was opened. */
  readonly hintsGiven = signal(0);
  /** `hintsUsed` for the game that a new one replaced, which Undo may bring back. */
  hintsOfReplacedGame = 0;
  readonly #walkthrough = signal<Walkthrough | undefined>();
  readonly page = computed(() => this.#walkthrough.value?.page.value);
  readonly #session: Session;
  readonly #hintedPositions = new Set<string>();
  /** The cursor at which the walkthrough was opened, and the one that it shows. */
  #cursors = { opened: 0, shown: 0 };

  constructor(session: Session) {
    this.#session = session;
    // Each stop of a patrol's route opens a new scenario, so there an attempt lasts for the whole visit.
    const attempt = computed(() =>
      session.definition.value.hasAdvice ? session.openCount.value : -session.visitCount.value - 1,
    );
    let hintsBefore = 0;
    attempt.subscribe(() => {
      this.#hintedPositions.clear();
      [hintsBefore, this.hintsUsed.value] = [this.hintsUsed.peek(), 0];
    });
    computed(() => session.replacedGame.value?.scenario).subscribe(
      () => (this.hintsOfReplacedGame = hintsBefore),
    );
    session.openCount.subscribe(() => this.#drop());
    // A user who goes to another position has left the walkthrough, and stays there.
    session.view.subscribe((view) => view?.cursor === this.#cursors.shown || this.#drop());
    effect(() => {
      if (session.mode.value !== "play" || !session.isLive.value || !session.allows("hints"))
        untracked(() => this.close());
    });
  }

  /** `position` is any text that tells the positions of one attempt apart. */
  countHint(position: string): void {
    if (this.#hintedPositions.has(position)) return;
    this.hintsUsed.value++;
    this.hintsGiven.value++;
    this.#hintedPositions.add(position);
  }

  open(create: () => Walkthrough): void {
    batch(() => {
      this.close();
      const cursor = this.#session.view.peek()?.cursor ?? 0;
      this.#cursors = { opened: cursor, shown: cursor };
      this.#walkthrough.value = create();
    });
  }

  /** Shows the position at this cursor, or the nearest one that the brief allows. */
  showPosition(cursor: number): void {
    batch(() => {
      this.#session.updateMatch((match) => match.jump(cursor));
      this.#cursors.shown = this.#session.view.peek()?.cursor ?? 0;
    });
  }

  /** Ends the walkthrough, and returns to the position at which it began. */
  close(): void {
    if (!this.#walkthrough.peek()) return;
    batch(() => {
      this.#drop();
      if (this.#cursors.shown !== this.#cursors.opened) this.showPosition(this.#cursors.opened);
    });
  }

  #drop(): void {
    this.#walkthrough.peek()?.dispose?.();
    this.#walkthrough.value = undefined;
  }
}
