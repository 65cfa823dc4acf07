// An assignment with every kind of task, and a student who works on it.
import * as core from "../core.js";
import { bestMove, expect, linkTo } from "./site.js";

const cops = (board, play) => ({ board, game: { kind: "cops", cops: 1 }, play });

export const TASKS = {
  play: { kind: "play", goal: "catch", scenario: cops("path-5"), hints: true },
  number: { kind: "number", ask: "value", scenario: cops("cycle-4"), explanation: "He stays opposite." },
  choice: { kind: "choice", text: "Which has <b>no</b> corner?", options: ["A path", "A ring"], answer: 1 },
  pick: { kind: "pick", ask: "corners", scenario: cops("path-4") },
  build: { kind: "build", property: { nodes: 4, cop_number: 2 } },
  read: { kind: "read", text: "Try other boards.", scenario: cops("path-3"), sandbox: true },
};

export const assignmentOf = (tasks, more) => ({
  version: 1,
  id: "monday",
  title: "Corners",
  instructions: "Work alone.",
  tasks,
  ...more,
});

export const linkOf = (assignment) => core.assignmentLink(JSON.stringify(assignment));

export async function start(site, name = "Ada") {
  await site.page.getByRole("textbox", { name: /Your name/ }).fill(name);
  await site.button("Start").click();
  await expect(site.page.locator(".question")).toContainText(name);
}

/** Opens a task by its number. With its `scenario`, the site can click on its board. */
export async function goToTask(site, number, scenario) {
  await site.page.getByRole("button", { name: `Task ${number},` }).click();
  await taskIsReady(site, number);
  site.shown = scenario && linkTo({ ...scenario, play: undefined });
}

export async function taskIsReady(site, number) {
  await expect(site.page.locator(".question")).toContainText(`Task ${number} of`);
  if (await site.page.locator(".stage").count()) await site.settled();
  else await expect(site.page.locator(".instructions, .answer [role=alert]").last()).toBeVisible();
}

export const taskOf = (assignment, index, name = "Ada") =>
  new core.TaskMarker(JSON.stringify(assignment), index, JSON.stringify(name));

/** Plays the open task as the solver would. The address does not hold the moves, so they come from the storage. */
export async function playBest(site, { scenario, digest }) {
  const storedPlay = () =>
    site.page.evaluate((digest) => {
      const [, stored] = Object.entries(localStorage).find(([key]) => key.startsWith("pursuit-lab:work:"));
      return Object.values(JSON.parse(stored).tasks).find((task) => task.digest === digest).board?.play;
    }, digest);
  while ((await site.phase()) === "person") {
    const play = (await storedPlay()) ?? scenario.play;
    const { step, width } = bestMove({ ...scenario, play });
    if (!step) await site.button("End turn").click();
    else if (width) await site.clickAt([step.to % width, Math.floor(step.to / width)]);
    else if (step.from === null) await site.click(step.to);
    else await site.click(step.from, step.to);
    await expect.poll(storedPlay).not.toEqual(play);
  }
}

/** Answers a task that has feedback as its key does, and waits to be told that this is right. */
export async function answerRightly(site, assignment, index) {
  const task = taskOf(assignment, index);
  const [prepared, { response }] = [task.prepared(), task.key()];
  const { kind, options } = prepared.task;
  await goToTask(site, index + 1, kind === "build" ? undefined : prepared.scenario);
  if (kind === "play") await playBest(site, prepared);
  if (kind === "number")
    await site.page.getByRole("textbox", { name: "Your answer" }).fill(String(response.number));
  if (kind === "choice") await site.choose(options[response.choice]);
  if (kind === "pick") await site.click(...response.nodes);
  if (kind === "build") await drawEdges(site, prepared, response.graph.edges);
  if (kind !== "play") await site.button("Check").click();
  await expect(site.page.locator(".feedback")).toContainText("Right!");
}

export async function drawEdges(site, { scenario: { graph } }, edges) {
  await expect(site.prompt).toContainText(`${graph.nodes} nodes`);
  for (const ends of edges) await site.stroke(...ends.map((node) => graph.positions[node]));
}

/** The result, from the page after the last task. */
export async function handIn(site) {
  await site.button("Hand in").click();
  return core.readSubmission(
    await site.page.getByRole("textbox", { name: "Link to your work" }).inputValue(),
  );
}
