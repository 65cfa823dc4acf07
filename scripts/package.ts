// Builds pkg/: the wasm module, its bindings, and the npm package's entry with its types.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { announce, run, runPackage } from "./shell.ts";
import { bindgenTool, findWasmCargo, TARGET } from "./toolchain.ts";

const MODULE = "pkg/bindings_bg.wasm";
const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
];

export function buildPackage(): void {
  const cargo = findWasmCargo();
  const bindgen = bindgenTool("wasm-bindgen");
  announce("Building the WebAssembly package");
  run(cargo.program, ["rustc", "--lib", "--release", "--crate-type", "cdylib", ...cargo.flags], cargo.env);

  const compiled = join(cargo.folder, TARGET, "release", "pursuit_lab.wasm");
  const stamp = "target/pkg-built-from";
  const source = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync("scripts/package.ts"))
    .digest("hex");
  if (!existsSync(MODULE) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== source) {
    run(bindgen, [compiled, "--target", "web", "--out-dir", "pkg", "--out-name", "bindings"]);
    // Inlining would undo the small hot functions, which browsers optimise sooner.
    runPackage("binaryen", "wasm-opt", [
      MODULE,
      "--no-inline=*",
      "-O2",
      "-o",
      MODULE,
      ...FEATURES.map((name) => `--enable-${name}`),
    ]);
    writeFileSync(stamp, source);
  }
  runPackage("typescript", "tsc", ["--project", "www/package"]);
}
