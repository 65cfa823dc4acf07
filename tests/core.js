// The bindings, ready for a test to check the page against.
import { readFileSync } from "node:fs";
import { initSync } from "../pkg/bindings.js";

initSync({ module: readFileSync(new URL("../pkg/bindings_bg.wasm", import.meta.url)) });

export * from "../pkg/bindings.js";
