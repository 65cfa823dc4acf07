// The lessons and their hours: every answer and every number, against the solver.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as core from "../core.js";
import { LessonBoard } from "../lesson-board.js";
import { FACTS } from "../lesson-facts.js";
import { HOURS, LESSON_FILES, LESSONS } from "../lessons.js";

const NUMBER = /\d+(?:\.\d+)?|\b(?:two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)\b/gi;
/** More than this would push the board off a phone. */
const MAX_TEXT_LENGTH = 260;
/** What a QR code of version 20 holds, less the site's address. */
const QR_CHARACTERS = 800;

const numbersIn = (words) => words.match(NUMBER) ?? [];
const isMarked = ({ kind, stage }) => kind !== "read" && stage !== "predict";
const boardOf = ({ scenario }) => scenario && new LessonBoard(scenario);

/** The numbers that a task sets: the size of its board, its rules, and what is to be built. */
function settingsOf({ scenario: { graph, game } = {}, property = {} }) {
  const { cops, start, pursuer_speed, evader_speed, targets = [] } = game ?? {};
  const ofTargets = targets.flatMap(({ time, value }) => [time, value]);
  return [
    graph?.nodes,
    cops,
    start?.length,
    pursuer_speed,
    evader_speed,
    ...ofTargets,
    ...Object.values(property),
  ];
}

/** The key with one fault. A game that is cut short is not a wrong answer, but it is not a right one either. */
function spoiled({ kind, options }, response, { scenario }) {
  if (kind === "number") return { ...response, number: response.number + 1 };
  if (kind === "choice") return { ...response, choice: (response.choice + 1) % (options?.length ?? 2) };
  if (kind === "pick")
    return { ...response, nodes: [[0, 1, 2, 3].findLast((node) => !response.nodes.includes(node)) ?? 6] };
  if (kind === "build")
    return { ...response, graph: { ...response.graph, edges: response.graph.edges.slice(2) } };
  if (response.route) return { ...response, route: [...response.route.slice(0, 2), response.route[0]] };
  return { ...response, moves: response.moves.slice(0, (scenario.play?.moves?.length ?? 0) + 1) };
}

function statesKey(words, task, { text, response }) {
  if (task.kind === "number") return numbersIn(words).includes(text);
  if (task.kind === "choice") return new RegExp(`\\b${text}\\b`).test(words);
  // A pick may list the nodes to choose from, as long as it does not name the right ones alone.
  const labels = task.scenario?.graph?.labels ?? [];
  const named = labels.flatMap((label, node) => (new RegExp(`\\b${label}\\b`).test(words) ? [node] : []));
  return task.kind === "pick" && String(named) === String(response.nodes);
}

for (const lesson of LESSON_FILES) {
  const { id, tasks } = lesson;
  const markers = tasks.map((_, index) => new core.TaskMarker(JSON.stringify(lesson), index, "0"));
  const keys = markers.map((marker) => marker.key());

  test(`${id} is an assignment in which the student predicts, tries and answers`, () => {
    assert.equal(core.readAssignment(JSON.stringify(lesson)).tasks.length, tasks.length);
    assert.equal(lesson.feedback, true);
    const stages = tasks.map(({ stage }) => stage).join(" ");
    assert.match(stages, /predict.* try.* answer/);
    assert.equal(new Set(tasks.map(({ title }) => title)).size, tasks.length);
    for (const task of tasks) {
      assert.ok(task.text.length <= MAX_TEXT_LENGTH, task.title);
      assert.ok(task.note && (task.explanation || !isMarked(task)), task.title);
    }
  });

  test(`in ${id}, the key earns each point and a wrong answer does not`, () => {
    for (const [index, task] of tasks.entries()) {
      if (!isMarked(task)) continue;
      const [marker, { response }] = [markers[index], keys[index]];
      const statusOf = (given) => marker.mark(JSON.stringify(given)).status;
      assert.equal(statusOf(response), "correct", task.title);
      assert.match(statusOf(spoiled(task, response, marker.prepared())), /wrong|partial|blank/, task.title);
    }
  });

  test(`in ${id}, no page states its own answer, or that of the next question on its board`, () => {
    const board = ({ scenario }) => JSON.stringify([scenario?.graph, scenario?.map, scenario?.game]);
    for (const [index, task] of tasks.entries()) {
      const before = tasks[index - 1];
      const pages = [`${lesson.title}. ${task.title}. ${task.text}`];
      if (before && board(before) === board(task)) pages.push(`${before.text} ${before.explanation ?? ""}`);
      for (const words of keys[index] ? pages : [])
        assert.ok(!statesKey(words, task, keys[index]), task.title);
    }
  });

  test(`the answers and the numbers of ${id} are the solver's`, () => {
    const named = (title) => tasks.find((task) => task.title === title);
    for (const title of Object.keys(FACTS[id] ?? {})) assert.ok(named(title), title);
    for (const task of tasks) {
      const facts = FACTS[id]?.[task.title]?.(boardOf(task), (title) => boardOf(named(title)), task) ?? {};
      const { answer, says = [], given = [] } = facts;
      if (task.kind === "choice" && "answer" in task)
        assert.deepEqual(
          task.options.filter((it) => it.startsWith(answer)),
          [task.options[task.answer]],
        );
      else if (Array.isArray(task.answer))
        assert.deepEqual(
          task.answer.map((node) => task.scenario.graph.labels[node]),
          answer,
          task.title,
        );
      else assert.equal(task.answer, answer, task.title);

      const [question, reason] = [`${task.title} ${task.text}`, `${task.explanation} ${task.note}`];
      for (const phrase of says)
        assert.ok(`${question} ${reason}`.includes(phrase), `${task.title}: ${phrase}`);
      const unchecked = (words) => numbersIn(says.reduce((rest, phrase) => rest.replace(phrase, ""), words));
      const known = [...settingsOf(task), ...given].map(String);
      const left = [...unchecked(question).filter((number) => !known.includes(number)), ...unchecked(reason)];
      assert.deepEqual(left, [], task.title);
    }
  });
}

test("each game has an hour, which its lessons fill and which fits into one assignment", () => {
  assert.deepEqual(new Set(HOURS.map(({ game }) => game)), new Set(["cops", "search", "track", "patrol"]));
  assert.deepEqual(LESSONS.map(({ id }) => id).sort(), LESSON_FILES.map(({ id }) => id).sort());
  for (const { id, game, opening, lessons, closing } of HOURS) {
    const minutes = [opening, ...lessons, closing].reduce((total, part) => total + part.minutes, 0);
    const tasks = lessons.flatMap((lesson) => lesson.tasks);
    assert.equal(minutes, 60, id);
    assert.ok(tasks.length >= 20, id);
    assert.ok(
      tasks.every(({ scenario }) => !scenario || scenario.game.kind === game),
      id,
    );
    const link = core.assignmentLink(JSON.stringify({ ...lessons[0], tasks }));
    assert.ok(link.length <= QR_CHARACTERS, `${id} takes ${link.length} characters`);
    assert.equal(core.readAssignment(link).tasks.length, tasks.length);
  }
});

test("every link to a lesson or a plan that was published still leads to one", () => {
  const links = [...LESSONS.map(({ id }) => `#lesson=${id}`), ...HOURS.map(({ id }) => `#plan=${id}`)];
  for (const line of readFileSync("tests/fixtures/v1/lesson-links.jsonl", "utf8").trim().split("\n"))
    assert.ok(links.includes(JSON.parse(line)), line);
});
