// The position and the moves in words, for the prompt, the move list and screen readers.
import type { Parts } from "../app/parts.ts";
import type { Choice, Mark, Slip, Step, Turn } from "../core/types.ts";
import { text } from "../text/index.ts";
import { figure } from "../text/numbers.ts";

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
  return text.page.step(
    pieceName(parts, piece),
    placeName(parts, to),
    from === null ? "placed" : from === to ? "stays" : "goes",
  );
}

export function choiceWords(parts: Parts, { step }: Choice): string {
  return step ? stepWords(parts, step) : text.page.endTheTurn;
}

export function isHidden({ lab }: Parts, { side, steps }: Turn): boolean {
  const view = lab.view.value;
  const isNowhere = view?.pieces.some((piece) => piece.side === "evader" && piece.place === null);
  return side === "evader" && (view?.hides_evader === true || (isNowhere === true && steps.length === 0));
}

export function turnWords(parts: Parts, turn: Turn): string {
  const { roundName, sides } = parts.panel.value;
  const steps = turn.steps.map((step) => stepWords(parts, step));
  return text.page.turn(roundName, turn.round, steps, sides[turn.side], isHidden(parts, turn));
}

export function positionWords(parts: Parts): string {
  const placed = (parts.lab.view.value?.pieces ?? []).flatMap(({ place }, index) =>
    place === null ? [] : [stepWords(parts, { piece: index, from: null, to: place })],
  );
  return text.page.position(placed);
}

function markName(mark: Mark | undefined): string | undefined {
  return mark && text.page.markName(mark);
}

function dirtyAfter(marks: Mark[]): string | false {
  return marks.length > 0 && text.page.leavesDirty(marks.filter((mark) => typeof mark === "object").length);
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
    ? advice?.ratings.find((rated) => rated.text === choice?.text)
    : undefined;
  const zone = coaching.showZones.value ? advice?.zones[place] : undefined;
  const chance = lab.view.value?.whereabouts[place] ?? 0;
  return [
    placeName(parts, place),
    ...standing,
    markName(lab.view.value?.marks[place]),
    choice && text.page.legalMove,
    choice && dirtyAfter(lab.preview(choice.text)),
    rating && text.page.rounds(rating.rounds && Number(figure(rating.rounds))),
    rating?.best && text.page.best,
    chance > 0 && (chance < 1 ? text.page.chance(Math.ceil(chance * 100)) : text.page.mayBeHere),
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
  return coaching.advice.value && coaching.slips.value.find(({ start }) => start === turn?.start);
}
