import { readFileSync } from "node:fs";
import { expect, linkTo, Site, test } from "./site.js";

const stored = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => !key.includes(":resume:"))
      .map((key) => JSON.parse(localStorage[key])),
  );
const sizes = async (page) => (await stored(page)).map(({ scenario }) => scenario.graph.nodes).sort();

async function addNode(site, at) {
  await site.clickAt(at);
  await site.settled();
}

async function drawGraph(site) {
  await site.open("#graph=path-3");
  await site.edit();
  await addNode(site, [1, 1]);
}

test("work survives a reload, and no link in this tab or another overwrites it", async ({
  site,
  page,
  context,
}) => {
  await drawGraph(site);
  await page.reload();
  await site.settled();
  await addNode(site, [2, 1]);
  expect(await sizes(page)).toEqual([5]);

  const friend = new Site(await context.newPage());
  await friend.page.goto(page.url());
  await friend.edit();
  await addNode(friend, [0, 1]);
  expect(await sizes(friend.page)).toEqual([5, 6]);
  await page.evaluate(() => (location.hash = "#graph=path-6"));
  await expect(site.status).toContainText("in 3 rounds");
  await site.edit();
  await addNode(site, [1, 1]);
  expect(await sizes(page)).toEqual([5, 6, 7]);

  await site.button("Open").click();
  await page.getByRole("textbox", { name: "Name of My board", exact: true }).fill("First");
  await site.press("Tab");
  await site.button("Delete First").click();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await site.button("Open First").click();
  expect((await site.scenario()).graph.nodes).toBe(5);
});

test("a board stays one entry after a look at another game, and is saved without its lesson", async ({
  site,
  page,
}) => {
  await site.open(linkTo({ board: "path-3", game: { kind: "cops" }, brief: { lesson: ["corners", 3] } }));
  await site.edit();
  await addNode(site, [1, 1]);
  await site.button("Leave this task").click();
  for (const name of ["Search", "Cops & robber"]) await site.button(name).click();
  await site.settled();
  await addNode(site, [2, 1]);
  expect(await sizes(page)).toEqual([5]);
  expect((await stored(page))[0].scenario.brief).toBeUndefined();
});

test("two tabs on one saved board keep both lines of work", async ({ site, page, context }) => {
  await drawGraph(site);
  const other = new Site(await context.newPage());
  await other.open();
  await other.button("Open").click();
  await other.button("Open My board").click();
  await other.edit();
  for (const x of [0, 2]) await addNode(other, [x, 1]);
  await page.bringToFront();
  await addNode(site, [0, 1]);
  await expect(site.notice).toContainText("saved apart, as My board 2");
  expect(await sizes(page)).toEqual([5, 6]);
});

test("full storage gives a notice, and keeps both the saved and the new work", async ({ site, page }) => {
  await drawGraph(site);
  await page.evaluate(() => {
    let filler = "";
    for (let more = 2 ** 23; more >= 1; more /= 2) {
      try {
        localStorage.setItem(
          "filler",
          JSON.stringify({ filler: filler + "x".repeat(more), scenario: { graph: { nodes: 0 } } }),
        );
        filler += "x".repeat(more);
      } catch {
        // Too much: try half.
      }
    }
  });
  for (const x of [0, 2]) await addNode(site, [x, 1]);
  await expect(site.notice).toContainText("storage is full or blocked");
  expect(await sizes(page)).toEqual([0, 4]);
  await page.reload();
  await expect(site.prompt).toContainText("6 nodes");
});

test("blocked storage gives a notice, and the editor works", async ({ site, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied.", "SecurityError");
      },
    }),
  );
  await drawGraph(site);
  await expect(site.notice).toContainText("storage is full or blocked");
  expect((await site.scenario()).graph.nodes).toBe(4);
});

test("boards stored by version 1 open whole, and a newer one is left alone", async ({ site, page }) => {
  const items = JSON.parse(readFileSync("tests/fixtures/v1/storage.json", "utf8"));
  const all = { ...items, "pursuit-lab:board:newer": { version: 999 } };
  await site.open();
  await page.evaluate(
    (all) => Object.entries(all).forEach(([key, item]) => localStorage.setItem(key, JSON.stringify(item))),
    all,
  );
  for (const { name, scenario } of Object.values(items)) {
    await site.button("Open").click();
    await expect(site.button("Open Saved by a newer version, or damaged")).toBeDisabled();
    await site.button(`Open ${name}`).click();
    expect(await site.scenario()).toEqual(scenario);
  }
  expect(await stored(page)).toEqual(expect.arrayContaining(Object.values(all)));
});
