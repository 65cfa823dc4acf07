// The page's state, as components get it.
import { computed, type ReadonlySignal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Camera } from "../canvas/camera.ts";
import { Course } from "../classroom/course.ts";
import type { GameOf, Kind } from "../core/types.ts";
import { GraphDesk } from "../editor/graph-desk.ts";
import { Studio } from "../editor/studio.ts";
import { BenchDoor } from "../experiments/LabTab.tsx";
import { Importer } from "../files/importer.ts";
import { type Basics, GAMES, PANELS, type Panel } from "../games/panel.ts";
import { Stepper } from "../steps/stepper.ts";
import { Coaching } from "./coaching.ts";
import { Computer } from "./computer.ts";
import { GameSwitch } from "./game-switch.ts";
import { Hand } from "./hand.ts";
import type { Lab } from "./lab.ts";
import type { Shelf } from "./shelf.ts";

export interface Parts {
  lab: Lab;
  coaching: Coaching;
  computer: Computer;
  hand: Hand;
  camera: Camera;
  shelf: Shelf;
  gameSwitch: GameSwitch;
  importer: Importer;
  studio: Studio;
  desk: GraphDesk;
  stepper: Stepper;
  course: Course;
  benchDoor: BenchDoor;
  basics: ReadonlySignal<Basics>;
  /** Only for the components of a match, which are not shown in any other game. */
  panel: ReadonlySignal<Panel>;
}

export function assemble({ lab, shelf }: Pick<Parts, "lab" | "shelf">): Parts {
  const coaching = new Coaching(lab);
  const computer = new Computer(lab, coaching);
  const hand = new Hand(lab, coaching, computer);
  const [studio, stepper] = [new Studio(lab), new Stepper(lab)];
  return {
    lab,
    shelf,
    gameSwitch: new GameSwitch(lab, shelf),
    studio,
    stepper,
    benchDoor: new BenchDoor(lab),
    course: new Course(lab, coaching, stepper),
    desk: new GraphDesk(studio),
    importer: new Importer(lab, shelf),
    coaching,
    computer,
    hand,
    camera: new Camera(),
    basics: computed(() => GAMES[lab.scenario.value.game.kind]),
    panel: computed(() => PANELS[lab.scenario.value.game.kind] ?? PANELS.cops),
  };
}

export const PartsContext = createContext<Parts | undefined>(undefined);

export function useParts(): Parts {
  const parts = useContext(PartsContext);
  if (!parts) throw new Error("Used outside the app.");
  return parts;
}

/** For a game's own components, which are only shown while it is the game on screen. */
export function useGame<K extends Kind>(kind: K): GameOf<K> {
  const { game } = useParts().lab.scenario.value;
  return (game.kind === kind ? game : { kind }) as GameOf<K>;
}
