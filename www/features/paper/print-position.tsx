// Prints the position on screen as a worksheet of one task.
import { render } from "preact";
import type { Scenario } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";
import { addressOf } from "../../state/share-link.ts";
import { text } from "../../text/index.ts";
import { paper } from "../../text/paper.ts";
import { tasks } from "../../text/tasks.ts";
import { printedPosition } from "./position.ts";
import { printedCode } from "./printed-code.ts";
import type { PrintedTask } from "./sheet.ts";
import { Worksheet } from "./Worksheet.tsx";

const ANSWER_LINES = 5;

/** Throws if the board is not drawn yet, or is too large to read on paper. */
function taskOf(scenario: Scenario, { session }: AppState): PrintedTask {
  const [{ game, brief, play }, drawing, pursuers] = [
    scenario,
    session.drawing.value,
    session.pursuers.value,
  ];
  if (!drawing) throw new Error(text.page.drawingTheBoard);
  const definition = session.games[game.kind];
  const asksForTeam =
    !play?.moves?.length && !!brief?.hide?.includes("verdict") && !!definition.withTeam?.(game, 1);
  // A thief has to be told the solver's patrol, and everyone the solver's team.
  const played =
    game.kind === "patrol" && play?.you === "evader"
      ? session.matchGame()
      : ((pursuers ? definition.withTeam?.(game, pursuers) : undefined) ?? game);
  const position = printedPosition({ ...scenario, game: asksForTeam ? game : played }, drawing, asksForTeam);
  if (!position.picture.layout.isLegible) throw new Error(paper.boardTooLarge);
  const ask = !asksForTeam ? "value" : game.kind === "cops" ? "cop_number" : "search_number";
  const question = definition.hasChance(game) && !asksForTeam ? tasks.meanValue : tasks.question(ask, game);
  return {
    ...position,
    text: brief?.instructions ?? question,
    space: { kind: "lines", label: paper.why, count: ANSWER_LINES },
  };
}

export async function printWorksheet(scenario: Scenario, app: AppState): Promise<void> {
  const [task, code] = [taskOf(scenario, app), printedCode(addressOf(scenario))];
  const title = scenario.brief?.title ?? app.session.games[scenario.game.kind].title;
  document.querySelector("body > .printout")?.remove();
  const printout = document.body.appendChild(
    Object.assign(document.createElement("div"), { className: "printout" }),
  );
  render(<Worksheet title={title} code={code} tasks={[task]} />, printout);
  await document.fonts.ready;
  addEventListener("afterprint", () => printout.remove(), { once: true });
  print();
}
