// Everything that the front canvas shows, gathered from the page's state.
import type { Parts } from "../app/parts.ts";
import type { Piece, Rating, Side, Step, Zone } from "../core/types.ts";

export interface Scene {
  pieces: Piece[];
  side?: Side;
  /** The pieces that can move, and the one whose moves are marked. */
  ready: number[];
  active?: number;
  /** Where the active piece can go. Not marked while that is almost everywhere. */
  targets: Set<number>;
  isPlacing: boolean;
  ratings: Map<number, Rating>;
  zones: Zone[];
  /** For each place, how likely an unseen evader is to be there, as a share of the likeliest. */
  heat: number[];
  /** Where he was, once he is caught. */
  wanderings: number[];
  hint?: Step;
  /** The last turn's steps. */
  trail: Step[];
  /** Where the capture was made. */
  capture?: number;
}

export function sceneOf({ lab, hand, coaching }: Parts): Scene {
  const [view, advice] = [lab.view.value, coaching.advice.value];
  const pieces = view?.pieces ?? [];
  const steps = hand.activeSteps.value;

  const ratings = new Map<number, Rating>();
  if (advice && view && coaching.showValues.value) {
    const first = view.choices[0]?.step?.piece;
    const rated = view.computer_to_move ? view.choices.filter(({ step }) => step?.piece === first) : steps;
    const byText = new Map(advice.ratings.map((rating) => [rating.text, rating]));
    for (const { text, step } of rated) {
      const rating = byText.get(text);
      if (step && rating) ratings.set(step.to, rating);
    }
  }
  const whereabouts = view?.whereabouts ?? [];
  const likeliest = Math.max(...whereabouts, Number.MIN_VALUE);
  return {
    pieces,
    side: view?.turn ?? undefined,
    ready: hand.ready.value,
    active: hand.active.value,
    targets: new Set(steps.map(({ step }) => step.to)),
    isPlacing: steps[0]?.step.from === null,
    ratings,
    zones: coaching.showZones.value ? (advice?.zones ?? []) : [],
    heat: whereabouts.map((chance) => chance / likeliest),
    wanderings: view?.trail ?? [],
    hint: hand.hint.value?.step ?? undefined,
    trail: view?.turns.find(({ end }) => end === view.cursor)?.steps ?? [],
    capture:
      view?.winner === "pursuer"
        ? (pieces.find(({ side }) => side === "evader")?.place ?? undefined)
        : undefined,
  };
}
