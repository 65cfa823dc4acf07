// Every number that a lesson or a puzzle states, against the solver.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import init, { solve } from "pursuit-lab";

await init();

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const NUMBER = /\d|\b(two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|twice|half)\b/i;

for (const file of readdirSync("www/lessons")) {
  const { title, teacher, facts, pages } = read(`www/lessons/${file}`);

  test(`the facts of ${file} are true`, () => {
    for (const [name, { of, field, is }] of Object.entries(facts)) {
      const scenario = pages[of]?.scenario ?? of;
      const found = field.split(".").reduce((part, key) => part[key], { ...solve(scenario), scenario });
      assert.equal(Number(found.toFixed(2)), is, name);
    }
  });

  test(`${file} states no other number, and goes from play to the sandbox`, () => {
    for (const words of [title, teacher, ...pages.map((page) => page.text)])
      assert.doesNotMatch(
        words.replace(/\{(\w+)\}/g, (_, name) => (name in facts ? "" : "0")),
        NUMBER,
      );
    assert.match(pages.map(({ stage }) => stage).join(" "), /^play .*reason .*sandbox$/);
  });
}
