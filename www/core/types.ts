// The types that Rust generates.
export type * from "../../pkg/bindings.js";
