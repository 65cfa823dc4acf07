// An assignment of ten tasks, and results for it that are made without the page.
import * as core from "../core.js";

const cops = (board, rules) => ({ board, game: { kind: "cops", ...rules } });

export const WEEK = {
  version: 1,
  id: "week-1",
  title: "Week 1",
  tasks: [
    { kind: "number", ask: "cop_number", scenario: cops("petersen") },
    { kind: "play", goal: "catch", hints: true, scenario: cops("path-5", { cops: 1 }) },
    { kind: "pick", ask: "corners", scenario: cops("path-4") },
    { kind: "choice", text: "Is a tree cop-win?", options: ["Yes", "No"], answer: 0, note: "Secret" },
    { kind: "choice", ask: "pursuers_win", scenario: cops("cycle-4", { cops: 1 }) },
    { kind: "play", level: "market" },
    { kind: "play", puzzle: { game: "cops", difficulty: 1, seed: 7, varies: true } },
    { kind: "build", property: { nodes: 4, cop_number: 2 } },
    { kind: "number", ask: "search_number", scenario: { board: "cycle-6", game: { kind: "search" } } },
    { kind: "number", ask: "value", scenario: cops("grid-3x4", { cops: 2 }) },
  ],
};

function rightResponse(index, name) {
  const marker = new core.TaskMarker(JSON.stringify(WEEK), index, JSON.stringify(name));
  const { response } = marker.key();
  marker.free();
  return response;
}

const shared = [];

/** A result with every answer right, but for `changes`, which are merged into the responses with their indices. */
export function resultOf(name, changes = {}) {
  const responses = WEEK.tasks.map((task, index) => ({
    ...(task.puzzle ? rightResponse(index, name) : (shared[index] ??= rightResponse(index, name))),
    ...changes[index],
  }));
  const attempt = Buffer.from(name).toString("hex").slice(-24);
  return { version: 1, assignment: WEEK.id, title: WEEK.title, name, attempt, time: 1.8e9, responses };
}

export const resultLink = (result) =>
  `https://example.org/lab/${core.submissionLink(JSON.stringify(result))}`;
export const assignmentLink = (assignment) => core.assignmentLink(JSON.stringify(assignment));

/** Saves an assignment in the browser, and opens one of the teacher's screens. */
export async function openSaved({ page }, fragment, assignment = WEEK) {
  await page.goto("./#teach");
  await page.evaluate(
    (saved) => localStorage.setItem(`pursuit-lab:assignment:${saved.id}`, JSON.stringify(saved)),
    assignment,
  );
  await page.evaluate((hash) => void (location.hash = hash), fragment);
}

/** Pastes into the element, as Ctrl+V does. */
export function paste(locator, text) {
  return locator.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
