// Paints one step of an algorithm, on a graph or on the cells of a map.
import { type Brush, disc, nodeRadius, paintTag, pieceRadius } from "../canvas/brush.ts";
import { toScreen } from "../canvas/camera.ts";
import { groundOf, paintGround, type Shade, shadesOf } from "../canvas/ground.ts";
import { paintPiece } from "../canvas/pieces.ts";
import { paintArrow, paintLabels, paintPlainPlace } from "../canvas/places.ts";
import type { Drawing, Frame, Piece, Point, Tone } from "../core/types.ts";
import { wallsOf } from "../editor/strokes.ts";
import { figure } from "../text/numbers.ts";

export const SHADES: Partial<Record<Tone, Shade>> = {
  fresh: ["evader", 0.95],
  done: ["evader", 0.3],
  lit: ["seen", 0.8],
  good: ["pursuer", 0.42],
  fog: ["fog", 0.7],
};

/** Below this radius, in pixels, numbers would hide the board. */
const NUMBERS_FROM = 5;

/** Without the edges of places that are gone. */
export function remainder(drawing: Drawing, frame: Frame | undefined): Drawing {
  const gone = new Set(
    drawing.places.filter((_, place) => frame?.tones[place] === "gone").map(({ at }) => String(at)),
  );
  if (gone.size === 0) return drawing;
  return {
    ...drawing,
    places: drawing.places.filter(({ at }) => !gone.has(String(at))),
    curves: drawing.curves.filter(({ from, via, to }) => ![from, via, to].some((at) => gone.has(String(at)))),
  };
}

function paintPursuers(brush: Brush, centres: Point[], radius: number): void {
  for (const [index, centre] of centres.entries()) {
    const piece = { side: "pursuer", number: index + 1, place: null } as const;
    const earlier = centres.slice(0, index).filter((other) => String(other) === String(centre)).length;
    paintPiece(brush, piece, [centre[0] + earlier * radius * 0.6, centre[1]], radius, centres.length > 1);
  }
}

export function paintOnGraph(brush: Brush, drawing: Drawing, frame: Frame, showsChances: boolean): void {
  const { palette, lens } = brush;
  const [radius, centre] = [
    pieceRadius(lens),
    (place: number) => toScreen(lens, drawing.places[place]?.at ?? [0, 0]),
  ];
  for (const [place, tone] of frame.tones.entries()) {
    const [colour, alpha] = SHADES[tone] ?? [];
    if (!colour) continue;
    // What is new is also larger, for eyes that cannot tell the shades apart.
    disc(brush, centre(place), Math.min(radius * (tone === "fresh" ? 1.45 : 1.15), lens.scale * 0.48), {
      fill: palette[colour],
      alpha,
    });
    paintPlainPlace(brush, centre(place));
  }
  for (const [index, place] of frame.path.slice(1).entries())
    paintArrow(brush, centre(frame.path[index] ?? place), centre(place), palette.pursuer, 1);
  paintPursuers(brush, frame.pursuers.map(centre), radius);
  const shown = remainder(drawing, frame);
  paintLabels(brush, shown, { pieces: frame.pursuers.map((place) => ({ place })) }, []);
  for (const [place, number] of nodeRadius(lens) < NUMBERS_FROM ? [] : frame.numbers) {
    const [x, y] = centre(place);
    const words = showsChances ? `${(100 * number).toFixed(number < 0.1 ? 1 : 0)}%` : figure(number);
    paintTag(
      brush,
      [x + radius, y - radius],
      words,
      { fill: palette.board, stroke: palette.ink },
      palette.ink,
    );
  }
}

export function paintOnCells(brush: Brush, rows: string[], frame: Frame | undefined, evader?: Piece): void {
  const size: Point = [rows[0]?.length ?? 1, rows.length];
  const shades = shadesOf(size, (x, y) => SHADES[frame?.tones[y * size[0] + x] ?? "plain"], brush.palette);
  paintGround(brush, groundOf(size, { walls: wallsOf(rows) }, shades));
  const centre = (place: number) => toScreen(brush.lens, [place % size[0], Math.floor(place / size[0])]);
  const radius = Math.max(brush.lens.scale * 0.62, 9);
  paintPursuers(brush, frame?.pursuers.map(centre) ?? [], radius);
  // Small, so that the tone of its cell shows around it.
  if (typeof evader?.place === "number") paintPiece(brush, evader, centre(evader.place), radius * 0.6, false);
}
