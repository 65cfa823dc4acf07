// Runs the manual's commands for developers, which are too slow for `npm test`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";

const scratch = mkdtempSync(join(tmpdir(), "pursuit-commands-"));
after(() => rmSync(scratch, { recursive: true }));

const env = { ...process.env, PATH: join(scratch, "bin") + delimiter + process.env.PATH };
const run = (command, cwd = ".") =>
  execFileSync("bash", ["-c", command], {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });

test("npm run format tidies Rust and TypeScript", () => {
  const clone = join(scratch, "clone");
  execFileSync("git", ["clone", "--quiet", ".", clone]);
  symlinkSync(resolve("node_modules"), join(clone, "node_modules"));
  for (const path of ["src/lib.rs", "scripts/start.ts"]) appendFileSync(join(clone, path), "\n\n");
  run("npm run format", clone);
  assert.equal(run("git diff --name-only", clone), "");
});

test("cargo doc writes the reference, without a warning", () => {
  run("RUSTDOCFLAGS='-D warnings' cargo doc --no-deps");
  assert.match(readFileSync("target/doc/pursuit_lab/index.html", "utf8"), /fn\.solve\.html/);
});

test("npm run bench prints its tables", () => {
  const printed = run("npm run bench");
  for (const row of [/^\| random patrol \| grid-2x10 \| [\d.]+ s/m, /paper\/table/, /1,000,000 edges/])
    assert.match(printed, row);
});

test("cargo fuzz runs every target", () => {
  execFileSync("cargo", ["install", "--locked", "cargo-fuzz", "--root", scratch], { stdio: "ignore" });
  for (const file of readdirSync("fuzz/targets")) {
    const command = `RUSTC_BOOTSTRAP=1 cargo fuzz run -s none ${file.replace(".rs", "")}`;
    assert.match(
      run(`${command} ${mkdtempSync(join(scratch, "corpus-"))} -- -seed=1 -runs=2000 2>&1`),
      /Done 2000 runs/,
    );
  }
});
