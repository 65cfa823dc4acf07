// Soft light, and soft edges for whatever spreads as far as the canvas's border.
import type { Point } from "../../core/types.ts";
import type { SceneFrame } from "../scene-painter.ts";

const SPRITE_RADIUS = 48;
const FEATHER_PIXELS = 14;
const sprites = new Map<string, HTMLCanvasElement>();

/** A disc of a colour, which fades towards its rim. */
function glowSprite(colour: string): HTMLCanvasElement {
  const cached = sprites.get(colour);
  if (cached) return cached;
  const side = 2 * SPRITE_RADIUS;
  const sprite = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const context = sprite.getContext("2d");
  if (context) {
    const centre = [SPRITE_RADIUS, SPRITE_RADIUS] as const;
    const fade = context.createRadialGradient(...centre, 0, ...centre, SPRITE_RADIUS);
    for (let step = 0; step <= 8; step++)
      fade.addColorStop(step / 8, `rgba(0,0,0,${(1 - (step / 8) ** 2) ** 2})`);
    context.fillStyle = fade;
    context.fillRect(0, 0, side, side);
    Object.assign(context, { globalCompositeOperation: "source-in", fillStyle: colour });
    context.fillRect(0, 0, side, side);
  }
  sprites.set(colour, sprite);
  return sprite;
}

export function paintGlow(
  context: CanvasRenderingContext2D,
  [x, y]: Point,
  radius: number,
  colour: string,
  alpha: number,
): void {
  context.globalAlpha = alpha;
  context.drawImage(glowSprite(colour), x - radius, y - radius, 2 * radius, 2 * radius);
  context.globalAlpha = 1;
}

/** Fades out what has been painted so far along the canvas's border, which would otherwise cut it straight. */
export function featherBorder({ surface, interaction }: SceneFrame): void {
  if (interaction.isStill) return;
  const { context, size } = surface;
  const [width, height] = size;
  context.save();
  context.globalCompositeOperation = "destination-out";
  for (let inset = 0; inset < FEATHER_PIXELS; inset += 2) {
    context.globalAlpha = (1 - inset / FEATHER_PIXELS) ** 1.5;
    context.fillStyle = "#000";
    for (const y of [inset, height - inset - 2]) context.fillRect(0, y, width, 2);
    for (const x of [inset, width - inset - 2]) context.fillRect(x, 0, 2, height);
  }
  context.restore();
}
