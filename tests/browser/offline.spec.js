import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { expect, Site } from "./site.js";

test.use({ serviceWorkers: "allow" });

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

const ASSETS = readdirSync("dist/assets");

/** What a build of another version would write: other names for the assets, and another revision of the page. */
function renamed(content, version) {
  const rename = (text, name) => text.replaceAll(name, name.replace(/\.\w+$/, `.v${version}$&`));
  return ASSETS.reduce(rename, content).replaceAll('revision:"', `revision:"${version}`);
}

/** The built site, on a server that can be given a new version, and shut down. Each version has its own files. */
async function serve() {
  const site = { version: 1 };
  const server = createServer(({ url }, response) => {
    const [, path = "index.html", version] = /^\/([^?]+?)?(?:\.v(\d+)\.\w+)?(?:\?|$)/.exec(url);
    const file = `dist/${path}${version ? extname(url.split("?")[0]) : ""}`;
    if (!existsSync(file) || (version && Number(version) !== site.version))
      return response.writeHead(404).end();
    response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
    response.end(
      /\.(html|js)$/.test(file) ? renamed(readFileSync(file, "utf8"), site.version) : readFileSync(file),
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return Object.assign(site, { address: `http://127.0.0.1:${server.address().port}/`, close });
}

const isCached = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

async function useEverything(page, address) {
  const site = new Site(page);
  for (const fragment of ["#lesson=corners", "#game=search", "#game=track", "#game=patrol", "#game=cops"]) {
    await page.goto("about:blank");
    await page.goto(address + fragment);
    await site.settled();
    await expect(site.status).toHaveAttribute("data-state", /solved|bounded/);
  }
  await site.paste("a-b, b-c");
  await expect(site.status).toContainText("1 cop catches");
  await site.button("Export").click();
  await expect(page.getByRole("img", { name: "The figure" })).toBeVisible();
}

test("after one visit, everything works with the server gone", async ({ page }) => {
  const server = await serve();
  await page.goto(server.address);
  await isCached(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect({ errors, ...JSON.parse(data) }).toMatchObject({
    errors: [],
    display: "standalone",
    start_url: "./",
  });
  server.close();
  await page.goto("about:blank");
  await page.goto(server.address);
  const site = new Site(page);
  for (const card of [/^Continue First chase · level 1/, /^Today/]) {
    await page.getByRole("button", { name: card }).click();
    await site.solvePuzzle();
    await expect(site.prompt).toContainText("Three stars!");
    await site.button("Play").click();
  }
  await useEverything(page, server.address);
});

const runningVersion = (page) => page.evaluate(() => Number(/\.v(\d+)\./.exec(document.scripts[0].src)[1]));

async function publish(server, page) {
  server.version++;
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
}

async function takeUpdate(site) {
  await Promise.all([site.page.waitForEvent("load"), site.button("Update").click()]);
  expect(await runningVersion(site.page)).toBe(2);
}

/** Without loading the page again. */
async function useEverythingInPlace(site) {
  const follow = (fragment) => site.page.evaluate((fragment) => (location.hash = fragment), fragment);
  await follow("#graph=tree-9-1&robber=drunk");
  await expect(site.status).toContainText(/^Proven.*drunk robber/);
  await site.paste("a-b, b-c, c-d, d-a");
  await expect(site.notice).toContainText("4 nodes");
  await site.button("Export").click();
  await expect(site.page.getByRole("img", { name: "The figure" })).toBeVisible();
  await site.press("Escape");
  await follow("#lab=search-trees");
  await site.button("Run").click();
  await expect(site.status).toHaveAttribute("data-run", "done");
}

for (const visit of ["first", "later"]) {
  test(`on a ${visit} visit, a new version is offered, and taking it keeps the game`, async ({ page }) => {
    const [server, site] = [await serve(), new Site(page)];
    await page.goto(`${server.address}#graph=path-9`);
    await isCached(page);
    if (visit === "later") await page.reload();
    await site.settled();
    await site.click(3);
    await site.phase();
    await publish(server, page);
    await takeUpdate(site);
    await expect(site.position).toContainText("The cop on 3, the robber on 8.");
    await site.settled();
    await expect(site.status).toHaveAttribute("data-state", "solved");
    await expect(site.button("Update")).toBeHidden();
    server.close();
  });
}

test("an update in one tab leaves the others running, and able to follow", async ({ page, context }) => {
  test.slow();
  const [server, site] = [await serve(), new Site(page)];
  await page.goto(`${server.address}#game=cops`);
  await isCached(page);
  const [busy, idle] = [new Site(await context.newPage()), new Site(await context.newPage())];
  await busy.page.goto(`${server.address}#lab=tracking-times&samples=5000`);
  await busy.button("Run").click();
  await idle.page.goto(`${server.address}#game=cops`);
  await idle.settled();

  await publish(server, page);
  await expect(busy.page.locator(".update")).toContainText("The results of your experiment will not.");
  await busy.button("Later").click();
  await expect(idle.button("Update")).toBeVisible();
  await takeUpdate(site);
  await site.settled();

  await busy.button("Stop").click();
  await expect(busy.status).toHaveAttribute("data-run", "stopped");
  await useEverythingInPlace(idle);
  expect([await runningVersion(busy.page), await runningVersion(idle.page)]).toEqual([1, 1]);
  await takeUpdate(idle);
  server.close();
});

test("over plain http, a loaded page outlives its server", async ({ page }) => {
  // Without HTTPS, a browser has no service workers.
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const [server, site] = [await serve(), new Site(page)];
  await page.goto(server.address);
  const isLoaded = (name) =>
    performance.getEntriesByType("resource").some((entry) => entry.name.includes(name));
  for (const name of ["bindings_bg", "file-worker", "ExperimentScreen"])
    await page.waitForFunction(isLoaded, name);
  server.close();
  await useEverythingInPlace(site);
});

test("the single file runs from a disk, and asks for nothing else", async ({ page }) => {
  const [address, others] = [pathToFileURL("dist/pursuit-lab.html").href, []];
  page.on(
    "request",
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(address) || others.push(request.url()),
  );
  page.on("pageerror", (error) => others.push(error.message));
  await useEverything(page, address);
  expect(others).toEqual([]);
});
