// Paints the short texts beside places.
import type { Badge, Point } from "../core/types.ts";
import { formatNumber } from "../text/format.ts";
import { text } from "../text/index.ts";
import { formatDistribution, formatPercent } from "../text/patrol.ts";
import {
  type CentreOf,
  nodeRadius,
  paintDisc,
  paintPath,
  paintTag,
  pieceRadius,
  setFont,
  type Surface,
} from "./surface.ts";

/** Below these node radii, in pixels, badges would hide the board and are left out. */
const MIN_VALUE_RADIUS = 4.5;
const MIN_TARGET_BADGE_RADIUS = 6;

function beside({ transform }: Surface, [x, y]: Point, [right, down]: Point): Point {
  const reach = pieceRadius(transform) + 4;
  return [x + right * reach, y + down * reach];
}

export function paintBadges(surface: Surface, badges: Badge[], centreOf: CentreOf): void {
  const { palette, transform } = surface;
  const isRoomy = nodeRadius(transform) > MIN_TARGET_BADGE_RADIUS;
  for (const { place, direction, role } of badges) {
    const centre = centreOf(place);
    if (!centre) continue;
    const at = beside(surface, centre, direction);
    const caption = (words: string) => paintTag(surface, at, words, { fill: palette.text }, palette.board);
    switch (role.kind) {
      case "move_value":
        paintMoveValue(surface, centre, direction, role.rounds, role.is_best);
        break;
      case "capture_probability": {
        const style = { fill: palette.pursuer, stroke: palette.board };
        if (isRoomy) paintTag(surface, at, formatPercent(role.probability), style, palette["on-pursuer"]);
        break;
      }
      case "penetration_time": {
        const time = formatDistribution(role.times);
        const words = role.countdown === null ? time : `${role.countdown}/${time}`;
        const ink = role.countdown === 0 ? palette.problem : palette.text;
        if (isRoomy) paintTag(surface, at, words, { fill: palette.board, stroke: palette.muted }, ink);
        break;
      }
      case "door":
        paintTag(surface, at, text.patrol.door, { fill: palette.evader }, palette["on-evader"]);
        break;
      case "attack_starts_in":
        caption(text.patrol.attackStartsIn(role.turns));
        break;
      case "attack_ends_in":
        caption(text.patrol.attackTurnsLeft(role.turns));
        break;
      case "attack_ended":
        caption(role.is_caught ? text.patrol.caughtWord : text.patrol.gotAway);
        break;
      default:
        role satisfies never;
    }
  }
}

function paintMoveValue(
  surface: Surface,
  centre: Point,
  [right, down]: Point,
  rounds: number | null,
  isBest: boolean,
): void {
  const { context, palette, transform } = surface;
  if (nodeRadius(transform) < MIN_VALUE_RADIUS) {
    if (isBest) paintDisc(surface, centre, Math.max(nodeRadius(transform), 2), { fill: palette.best });
    return;
  }
  const height = Math.min(Math.max(transform.scale * 0.2, 15), 24);
  setFont(surface, height * 0.7, 700);
  const words = rounds === null ? "∞" : formatNumber(rounds);
  const width = Math.max(height, context.measureText(words).width + height * 0.45);
  const offset = pieceRadius(transform) * 0.7 + height * 0.42;
  const [x, y] = [centre[0] + right * offset, centre[1] + down * offset];
  const style = isBest
    ? { fill: palette.best, stroke: palette.board }
    : { fill: palette.board, stroke: palette.text };
  paintPath(surface, style, (path) =>
    path.roundRect(x - width / 2, y - height / 2, width, height, height * 0.3),
  );
  context.fillStyle = isBest ? palette["on-best"] : palette.text;
  context.fillText(words, x, y + 0.5);
}

/** Numbers the stops of a route. A place that occurs twice shows its last number. */
export function paintStopNumbers(
  surface: Surface,
  stops: number[],
  centreOf: CentreOf,
  direction: Point = [-0.9, -0.9],
): void {
  const { palette } = surface;
  for (const [index, place] of stops.entries()) {
    const centre = stops.lastIndexOf(place) === index ? centreOf(place) : undefined;
    const at = centre && beside(surface, centre, direction);
    if (at) paintTag(surface, at, `#${index + 1}`, { fill: palette.best }, palette["on-best"]);
  }
}
