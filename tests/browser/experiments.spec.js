import { readFileSync } from "node:fs";
import { expect, test } from "./site.js";

test("an experiment runs, is stopped, opens an instance, and goes on from where it was", async ({
  site,
  page,
}) => {
  await site.open();
  await site.button("Lab").click();
  await page.getByRole("spinbutton", { name: "Samples" }).fill("500");
  await site.press("Enter");
  await expect(page).toHaveURL(/#lab=floorplans&samples=500$/);
  await site.button("Run").click();
  await expect(page.locator("[data-row='6']")).toBeVisible();
  await site.button("Stop").click();
  await expect(site.status).toContainText(/Stopped: \d+ of 4007 trials/);
  const stopped = await site.status.textContent();
  await expect.poll(() => page.workers().length).toBe(1);

  await page.locator("[data-row='6'] circle").click({ force: true });
  await expect(page).toHaveURL(/#graph=floorplan-3x10-25-\d+&game=cops&robber=drunk&visible=false/);
  await expect(site.prompt).toContainText("Choose where");
  await page.goBack();
  await expect(site.status).toHaveText(stopped);
  await site.button("Go on").click();
  await expect(site.status).toContainText("Running");
  await site.button("Play").click();
  await page.getByRole("button", { name: /^Continue/ }).click();
  await expect(page).toHaveURL(/#graph=floorplan/);
});

test("a table stands beside the paper's, and is exported", async ({ site, page }) => {
  await site.open("#lab=search-trees&sizes=3,4&seed=5");
  await site.button("Run").click();
  await expect(site.status).toHaveText("Finished: 10 of 10 trials.");
  await expect(page.getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "depth 3",
    "1",
    "1",
    "8",
    "8",
    "Open",
  ]);
  await expect(page.getByRole("row").nth(6).getByRole("cell")).toHaveText([
    "depth 4",
    "1",
    "1",
    "none",
    "never",
    "Open",
  ]);
  for (const [name, part] of Object.entries({
    "Export CSV": "depth 4,3,1,moves,2,,\n",
    "Export SVG": "printed in the paper",
  })) {
    const [download] = await Promise.all([page.waitForEvent("download"), site.button(name).click()]);
    expect(readFileSync(await download.path(), "utf8")).toContain(part);
  }
  await site.button("Open depth 3, 1").click();
  await expect(site.status).toContainText("1 searcher clears this board in 8 moves.");
});

test("a greatest length is not called a mean", async ({ site, page }) => {
  await site.open("#lab=search-deleted-grids&sizes=3&samples=5");
  await page.getByRole("combobox", { name: "Plot" }).selectOption({ label: "most moves" });
  await expect(page.locator(".results caption")).toHaveText("Most moves, over all trials");
});

test("decision maps are drawn, and a bad setting is refused", async ({ site, page }) => {
  await site.open("#lab=tracking-maps&sizes=20");
  await site.button("Run").click();
  await expect(page.locator(".pictures img")).toHaveCount(6);
  await page.getByRole("textbox", { name: "Sizes" }).fill("20, 9000");
  await site.press("Enter");
  await expect(page.getByRole("alert")).toContainText("each from 20 to 300");
  await page.evaluate(() => (location.hash = "#lab=floorplan"));
  await expect(page.getByRole("alert")).toContainText("Did you mean floorplans?");
});
