import { useMemo } from "preact/hooks";
import type { Scenario } from "../../core/types.ts";
import { type BoardGroup, namedGroups } from "../../features/boards/board-choices.ts";
import { BoardPicker } from "../../features/boards/BoardPicker.tsx";
import { useApp } from "../../state/app-state.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import { presetBoards } from "./preset-boards.ts";
import { PATROL_START } from "./start.ts";

/** A preset is known by its board and the nodes of its targets, so that it keeps its title as the rules are changed. */
function identity({ board, graph, game }: Scenario): string {
  const targets = game.kind === "patrol" ? game.targets?.map(({ node }) => node) : undefined;
  return JSON.stringify([board, graph?.edges, targets]);
}

function presetOf(scenario: Scenario): string | undefined {
  const own = identity(scenario);
  return Object.values(presetBoards())
    .flatMap((group) => Object.entries(group))
    .find(([, setup]) => identity(setup) === own)?.[0];
}

function patrolGroups(session: Session): BoardGroup[] {
  const [{ brief }, current] = [session.scenario.value, presetOf(session.scenario.value)];
  const { places, counterexamples } = presetBoards();
  const choicesOf = (setups: typeof places) =>
    Object.entries(setups).map(([name, setup]) => ({
      title: text.patrol.boards[name] ?? name,
      scenario: { ...setup, budget: PATROL_START.budget, brief },
      isCurrent: name === current,
      note: session.allows("verdict") ? text.patrol.counterexampleNotes[name] : undefined,
    }));
  const named = namedGroups(session).map(({ title, choices }, index) => ({
    title,
    choices: [
      ...(index === 0 ? choicesOf(places) : []),
      ...choices
        .filter(({ scenario }) => scenario.board !== PATROL_START.board)
        .map((choice) => ({ ...choice, isCurrent: choice.isCurrent && current === undefined })),
    ],
  }));
  return [...named, { title: text.patrol.counterexamples, choices: choicesOf(counterexamples) }];
}

export function Picker() {
  const { session } = useApp();
  const opened = session.openCount.value;
  const preset = useMemo(() => presetOf(session.scenario.peek()), [session, opened]);
  return <BoardPicker title={preset && text.patrol.boards[preset]} groups={patrolGroups} />;
}
