import { build } from "vite";
import { buildPackage } from "./package.ts";
import { announce } from "./shell.ts";
import { buildSingleFile } from "./single-file.ts";

/** Builds pkg/ and then dist/. */
export async function buildSite(): Promise<void> {
  buildPackage();
  announce("Building the site");
  await build();
  await buildSingleFile();
}
