// Every check, the quick ones first.
import { readdirSync } from "node:fs";
import { findBrowser, findFirefox } from "./browser.ts";
import { announce, run, runPackage } from "./shell.ts";
import { buildSite } from "./site.ts";
import { ensureShellTools, ensureRustLinters } from "./toolchain.ts";
import { runWasmTests } from "./wasm-tests.ts";

ensureRustLinters();
ensureShellTools();
const [browser, firefox] = [findBrowser(), findFirefox()];

announce("Formatting");
run("cargo", ["fmt", "--all", "--check"]);
runPackage("prettier", "prettier", ["--check", "."]);

announce("Clippy");
run("cargo", [
  "clippy",
  "--locked",
  "--workspace",
  "--all-targets",
  "--all-features",
  "--",
  "--deny",
  "warnings",
]);

announce("Rust tests");
run("cargo", ["test", "--locked"]);

await buildSite();

announce("Types and ESLint");
runPackage("typescript", "tsc", []);
runPackage("eslint", "eslint", ["--max-warnings", "0"]);

announce("The npm package, the command line, the manual, and Firefox");
run(process.execPath, ["--test", ...readdirSync("tests/node").map((file) => `tests/node/${file}`)], {
  PURSUIT_FIREFOX: firefox,
});

announce("The solver in a browser worker");
await runWasmTests(browser);

announce("The built site in a browser");
runPackage("@playwright/test", "playwright", ["test"]);
