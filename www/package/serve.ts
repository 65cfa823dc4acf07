#!/usr/bin/env node
// `npx pursuit-lab`: serves the built site to this computer alone.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const HOST = "127.0.0.1";
const USAGE =
  "Usage: pursuit-lab [--port N]\nServes Pursuit Lab on this computer. The port is 4173, and 0 picks a free one.";

function fail(message: string): never {
  console.error(`pursuit-lab: ${message}`);
  process.exit(2);
}

function options(): { port: string; help?: boolean } {
  try {
    return parseArgs({
      options: { port: { type: "string", default: "4173" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    return fail(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  }
}

function serve(port: string): void {
  if (!/^\d+$/.test(port) || Number(port) > 65535) fail("--port takes a number from 0 to 65535.");
  const server = createServer(sirv(fileURLToPath(new URL("../dist", import.meta.url)), { etag: true }));
  server.on("error", ({ code, message }: NodeJS.ErrnoException) =>
    fail(code === "EADDRINUSE" ? `port ${port} is in use. Give another with --port.` : message),
  );
  server.listen(Number(port), HOST, () =>
    console.log(`Pursuit Lab is at http://${HOST}:${(server.address() as AddressInfo).port}/`),
  );
}

const { port, help } = options();
if (help) console.log(USAGE);
else serve(port);
