// The position and the moves in words, for the prompt, the move list and screen readers.
import type { Parts } from "../app/parts.ts";
import type { Choice, Mark, Slip, Step, Turn } from "../core/types.ts";
import { capitalised, counted, figure } from "../text/numbers.ts";

export function placeName({ lab }: Parts, place: number): string {
  const drawing = lab.artist.drawing.value;
  const width = drawing?.map?.[0]?.length;
  return (
    drawing?.places[place]?.label ?? (width ? `${place % width},${Math.floor(place / width)}` : String(place))
  );
}

export function pieceName({ lab, panel }: Parts, index: number): string {
  const view = lab.view.value;
  const piece = view?.pieces[index];
  return view && piece ? panel.value.pieceName(piece, view) : "";
}

function stepWords(parts: Parts, { piece, from, to }: Step): string {
  const verb = from === null ? "on" : from === to ? "stays on" : "to";
  return `${pieceName(parts, piece)} ${verb} ${placeName(parts, to)}`;
}

export function choiceWords(parts: Parts, { step }: Choice): string {
  return step ? stepWords(parts, step) : "end the turn";
}

export function isHidden({ lab }: Parts, { side, steps }: Turn): boolean {
  const view = lab.view.value;
  const isNowhere = view?.pieces.some((piece) => piece.side === "evader" && piece.place === null);
  return side === "evader" && (view?.hides_evader === true || (isNowhere === true && steps.length === 0));
}

export function turnWords(parts: Parts, turn: Turn): string {
  const moves = turn.steps.map((step) => stepWords(parts, step)).join(", ");
  const side = parts.panel.value.sides[turn.side].toLowerCase();
  return `${parts.panel.value.roundName} ${turn.round}: ${moves || `${side}, ${isHidden(parts, turn) ? "unseen" : "no move"}`}.`;
}

export function positionWords(parts: Parts): string {
  const placed = (parts.lab.view.value?.pieces ?? []).flatMap(({ place }, index) =>
    place === null ? [] : [`${pieceName(parts, index)} on ${placeName(parts, place)}`],
  );
  return placed.length > 0 ? `${capitalised(placed.join(", "))}.` : "Nobody is placed yet.";
}

function markName(mark: Mark | undefined): string | undefined {
  return typeof mark === "object" ? "dirty" : mark;
}

function dirtyAfter(marks: Mark[]): string | false {
  return marks.length > 0 && `leaves ${marks.filter((mark) => markName(mark) === "dirty").length} dirty`;
}

/** What a screen reader says of the place under the keyboard's cursor. */
export function placeWords(parts: Parts, place: number): string {
  const { lab, hand, coaching, panel } = parts;
  const advice = coaching.advice.value;
  const standing = (lab.view.value?.pieces ?? []).flatMap((piece, index) =>
    piece.place === place ? [pieceName(parts, index)] : [],
  );
  const choice = hand.activeSteps.value.find(({ step }) => step.to === place);
  const rating = coaching.showValues.value
    ? advice?.ratings.find(({ text }) => text === choice?.text)
    : undefined;
  const zone = coaching.showZones.value ? advice?.zones[place] : undefined;
  const chance = lab.view.value?.whereabouts[place] ?? 0;
  return [
    placeName(parts, place),
    ...standing,
    markName(lab.view.value?.marks[place]),
    choice && "legal move",
    choice && dirtyAfter(lab.preview(choice.text)),
    rating && (rating.rounds === null ? "never" : counted(Number(figure(rating.rounds)), "round")),
    rating?.best && "best",
    chance > 0 && (chance < 1 ? `chance ${Math.ceil(chance * 100)}%` : "he may be here"),
    zone && panel.value.zones?.[zone],
  ]
    .filter(Boolean)
    .join(", ");
}

/** The slip in a person's latest turn, if there was one. */
export function latestSlip({ lab, coaching }: Parts): Slip | undefined {
  const [view, seat] = [lab.view.value, lab.seat.value];
  const turn = view?.turns.findLast(
    ({ side, start }) => start < view.cursor && (seat === "both" || seat === side),
  );
  return coaching.advice.value?.slips.find(({ start }) => start === turn?.start);
}
