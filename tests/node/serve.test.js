import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";

test("the package's command serves the site on loopback, and nothing above it", async (context) => {
  const server = spawn(process.execPath, ["pkg/serve.js", "--port", "0"]);
  context.after(() => server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
  assert.match(await (await fetch(address)).text(), /<title>Pursuit Lab/);
  assert.equal((await fetch(`${address}..%2fpackage.json`)).status, 404);

  for (const [flags, words] of [
    [["--port", port], /in use/],
    [["--port", "many"], /takes a number/],
    [["--prot"], /Usage/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, ["pkg/serve.js", ...flags], { encoding: "utf8" });
    assert.equal(status, 2);
    assert.match(stderr, words);
  }
});
