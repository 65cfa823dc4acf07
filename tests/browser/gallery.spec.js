// The gallery, and the drawers around a game.
import { readFileSync } from "node:fs";
import { expect, test } from "./site.js";

const CARDS = JSON.parse(readFileSync("www/features/gallery/cards.json", "utf8"));
const cards = (page) => page.locator(".tile");

test("every card opens its game, ready to play and without the answer", async ({ site, page }) => {
  await site.open("#play");
  for (const [index, { scenario }] of CARDS.entries()) {
    await cards(page).nth(index).click();
    await site.settled();
    expect(await site.scenario()).toMatchObject(scenario);
    expect(await site.phase()).toBe("person");
    await expect(site.status).toHaveText("");
    await expect(site.notice).toBeHidden();
    await page.goBack();
  }
  await cards(page).last().click();
  await expect(site.prompt).toHaveAttribute("data-phase", "edit");
});

test("Continue returns to a free game, and a reload keeps the drawers as they were", async ({
  site,
  page,
}) => {
  await site.open("#play");
  await cards(page).first().click();
  await site.settled();
  await site.click(0, 1);
  await site.phase();
  const position = await site.position.textContent();
  await page.goto("about:blank");
  await page.goto("./");
  await page.getByRole("button", { name: /^Continue Cops/ }).click();
  await expect(site.position).toHaveText(position);
  await page.reload();
  await site.settled();
  await expect(page.locator(".sidebar")).toBeHidden();
  await site.button("Analysis").click();
  await expect(site.status).toContainText("2 cops catch the robber");
});

test("pinned drawers open with every game", async ({ site, page }) => {
  await site.open("#graph=petersen");
  await site.button("Keep open").click();
  await page.goto("about:blank");
  await site.open("#play");
  await cards(page).first().click();
  await expect(site.status).toContainText("2 cops catch the robber");
  await expect(site.button("Cops: more")).toBeVisible();
});

test("a link opens with its verdict in view, on a phone too", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await site.open("#graph=petersen");
  await expect(site.status).toContainText("3 cops catch");
  await expect(site.status.locator(".headline")).toBeInViewport({ ratio: 1 });
});
