// Paints a whole position once, fitted to a small canvas.
import type { Drawing, Game, Mark, Point, Scene } from "../core/types.ts";
import { plainPainter } from "./board-painter.ts";
import type { Transform } from "./camera.ts";
import { readSceneryPalette, sceneryOf, whyPlain } from "./scenery.ts";
import { clearSurface } from "./surface.ts";

export interface Still {
  drawing: Drawing;
  game: Game;
  scene: Scene;
  marks: Mark[];
  isPlain: boolean;
}

function fit({ bounds: [low, high], map }: Drawing, size: Point): Transform {
  const margin = map ? 0.1 : 0.5;
  const fits = (axis: 0 | 1) => (size[axis] - 8) / (high[axis] - low[axis] + 2 * margin);
  const scale = Math.min(fits(0), fits(1), size[1] / 2);
  const centred = (axis: 0 | 1) => (size[axis] - (low[axis] + high[axis]) * scale) / 2;
  return { scale, x: centred(0), y: centred(1) };
}

export async function paintStill(canvas: HTMLCanvasElement, size: Point, still: Still): Promise<void> {
  const { drawing, game, scene, isPlain } = still;
  const scenery = isPlain || whyPlain(drawing) ? "plain" : sceneryOf(game);
  const painter = await Promise.resolve(plainPainter(drawing));
  const surface = clearSurface(canvas, size, fit(drawing, size), readSceneryPalette(scenery));
  canvas.dataset.scenery = scenery;
  Array.from(painter.paintBackdrop(surface));
  painter.paint(surface, scene, { destinations: new Set(), isPlacing: false }, 0);
}
