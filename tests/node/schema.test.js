import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import Ajv from "ajv";

const schema = createRequire(import.meta.url)("pursuit-lab/scenario.schema.json");
const accepts = new Ajv({ strict: false, validateFormats: false }).compile(schema);
const lines = (path) => readFileSync(path, "utf8").trim().split("\n").map(JSON.parse);

test("the shipped schema is the one that `pursuit schema` prints", () => {
  assert.deepEqual(schema, JSON.parse(execFileSync("target/debug/pursuit", ["schema"])));
});

for (const [document, fixture, field] of [
  ["assignment", "teacher.json", "tasks"],
  ["result", "result.json", "responses"],
])
  test(`the shipped schema of the ${document} is current, and checks its fixture`, () => {
    const shipped = createRequire(import.meta.url)(`pursuit-lab/${document}.schema.json`);
    assert.deepEqual(shipped, JSON.parse(execFileSync("target/debug/pursuit", ["schema", document])));
    const fits = new Ajv({ strict: false, validateFormats: false }).compile(shipped);
    const [valid] = lines(`tests/fixtures/v1/assignment/${fixture}`);
    assert.ok(fits(valid), JSON.stringify(fits.errors));
    assert.equal(fits({ ...valid, [field]: [{ ...valid[field][0], titel: "" }] }), false);
  });

test("the scenario's schema accepts every scenario that has a known answer", () => {
  const files = readdirSync("tests/cases").filter((file) => file !== "refusals.jsonl");
  const all = [...files.map((file) => `tests/cases/${file}`), "tests/fixtures/v1/links.jsonl"].flatMap(lines);
  for (const { scenario } of all.filter(({ expect }) => !expect?.["error.code"]))
    assert.ok(accepts(scenario), JSON.stringify([scenario, accepts.errors]));
});

test("it catches a misspelt field, a wrong type, and a missing or doubled board", () => {
  const game = { kind: "cops" };
  for (const scenario of [
    { board: "petersen", game: { kind: "cops", cosp: 2 } },
    { board: "petersen", game: { kind: "cops", cops: 1.5 } },
    { board: "petersen", game: { kind: "chess" } },
    { board: "petersen", map: ["."], game },
    { game },
  ])
    assert.equal(accepts(scenario), false, JSON.stringify(scenario));
});
