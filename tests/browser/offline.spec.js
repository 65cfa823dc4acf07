import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { expect, Site } from "./site.js";

test.use({ serviceWorkers: "allow" });

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The built site, on a server that can be given a new version, and shut down. */
async function serve() {
  const site = { version: 1 };
  const server = createServer(({ url }, response) => {
    const path = `dist${url === "/" ? "/index.html" : url.split("?")[0]}`;
    try {
      const content = readFileSync(path);
      response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
      response.end(path === "dist/sw.js" ? `${content}\n// ${site.version}` : content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return Object.assign(site, { address: `http://127.0.0.1:${server.address().port}/`, close });
}

const isKept = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

async function useEverything(page, address) {
  const site = new Site(page);
  for (const fragment of ["#game=cops", "#game=search", "#game=track", "#game=patrol", "#lesson=corners"]) {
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
  await isKept(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect({ errors, ...JSON.parse(data) }).toMatchObject({
    errors: [],
    display: "standalone",
    start_url: "./",
  });
  server.close();
  await useEverything(page, server.address);
});

test("a new version is offered, and taking it keeps the game", async ({ page }) => {
  const [server, site] = [await serve(), new Site(page)];
  await page.goto(`${server.address}#graph=path-9`);
  await isKept(page);
  await page.reload();
  await site.settled();
  await site.click(3);
  await site.phase();
  server.version++;
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await Promise.all([page.waitForEvent("load"), site.button("Update").click()]);
  await expect(site.position).toContainText("The cop on 3, the robber on 8.");
  await expect(site.button("Update")).toBeHidden();
  server.close();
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
