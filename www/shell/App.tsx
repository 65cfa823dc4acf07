import type { ComponentType } from "preact";
import { ExperimentsTab } from "../features/experiments/ExperimentsTab.tsx";
import { TeacherOverlays, TeacherScreen } from "../features/teacher/lazy-teacher.tsx";
import { useApp } from "../state/app-state.ts";
import type { Screen } from "../state/session.ts";
import { text } from "../text/index.ts";
import { lazyComponent } from "../widgets/lazy.tsx";
import { GameScreen } from "./GameScreen.tsx";
import { Header } from "./Header.tsx";
import { UpdateOffer } from "./UpdateOffer.tsx";

const SCREENS: Record<Screen, ComponentType> = {
  game: GameScreen,
  gallery: lazyComponent(async () => (await import("../features/gallery/Gallery.tsx")).Gallery),
  puzzles: lazyComponent(async () => (await import("../features/puzzles/PuzzlesScreen.tsx")).PuzzlesScreen),
  lessons: lazyComponent(async () => (await import("../features/classroom/LessonsScreen.tsx")).LessonsScreen),
  plan: lazyComponent(async () => (await import("../features/plans/PlanScreen.tsx")).PlanScreen),
  experiments: ExperimentsTab,
  teach: TeacherScreen,
  assignment: lazyComponent(async () => (await import("./AssignmentScreen.tsx")).AssignmentScreen),
  generating: () => (
    <main class="loading">
      <p role="status" data-state="working">
        {text.puzzles.making}
      </p>
    </main>
  ),
};

export function App() {
  const Shown = SCREENS[useApp().session.screen.value];
  return (
    <>
      <Header />
      <UpdateOffer />
      <TeacherOverlays />
      <Shown />
    </>
  );
}
