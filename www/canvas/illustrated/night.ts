// The unseen robber's scenery: a pool of light around each cop, and a question mark wherever he may be.
import { toScreen } from "../camera.ts";
import { paintDisc } from "../surface.ts";
import { oval, type Part, paintFigure } from "./figure.ts";
import { featherBorder, paintGlow } from "./glow.ts";
import { characterRadius } from "./painter.ts";
import type { Theme } from "./theme.ts";

const HOOK = "M-7-8q0-8 7-8t7 7q0 4-4 6.5t-3 6";
const QUESTION_MARK: Part[] = [
  [HOOK + oval(0, 13, 0.6), "ground", 10],
  [HOOK + oval(0, 13, 0.6), "evader", 5.5],
];

export const night: Partial<Theme> = {
  hasAmbientMotion: true,
  ownRoles: ["belief"],
  paintAtmosphere(frame) {
    const { surface, scene, poses } = frame;
    const { context, palette, transform } = surface;
    for (const [index, pose] of poses.entries()) {
      if (!pose || scene.pieces[index]?.side !== "pursuer") continue;
      // The light stops short of the next place, because a cop sees only his own.
      const [centre, reach] = [toScreen(transform, pose.at), characterRadius(surface) * 2];
      paintGlow(context, centre, reach * 1.6, palette.lamp, 0.62);
      paintDisc(surface, centre, reach * 0.95, { fill: palette.lamp, alpha: 0.13 });
    }
    featherBorder(frame);
    return false;
  },
  paintObjects({ surface, scene, time, visibleCentreOf }) {
    for (const { place, role } of scene.halos) {
      const centre = visibleCentreOf(place);
      if (role.kind !== "belief" || !centre) continue;
      const [size, sway] = [
        characterRadius(surface) * (0.3 + 0.3 * role.relative),
        Math.sin(1.8 * time + 2 * place),
      ];
      paintGlow(surface.context, centre, size * 1.7, surface.palette.evader, 0.05 + 0.2 * role.relative);
      paintFigure(surface, QUESTION_MARK, [centre[0], centre[1] + 0.08 * size * sway], size, 0.12 * sway);
    }
  },
};
