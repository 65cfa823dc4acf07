import AxeBuilder from "@axe-core/playwright";
import { SCREENS } from "./screens.js";
import { expect, test } from "./site.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

for (const [name, options] of Object.entries({
  "light, on a laptop": { colorScheme: "light" },
  "dark, 360 px wide": { colorScheme: "dark", viewport: { width: 360, height: 740 } },
  "at 200% zoom": { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2, reducedMotion: "reduce" },
})) {
  test.describe(name, () => {
    test.use(options);

    test("every screen meets WCAG 2.2 AA, and none scrolls sideways", async ({ site, page }) => {
      test.slow();
      for (const [fragment, reach] of SCREENS) {
        await page.goto("about:blank");
        await site.open(fragment);
        await reach(site);
        const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
        expect
          .soft(
            violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
            fragment,
          )
          .toEqual([]);
        const spills = (elements) => elements.some((element) => element.scrollWidth > element.clientWidth);
        expect.soft(await page.locator("html, dialog[open]").evaluateAll(spills), fragment).toBe(false);
      }
    });
  });
}

async function tabToBoard(site) {
  for (
    let tabs = 0;
    tabs < 30 && !(await site.board.evaluate((board) => board === document.activeElement));
    tabs++
  )
    await site.press("Tab");
  await expect(site.board).toBeFocused();
}

for (const [fragment, ending] of [
  ["#graph=grid-3x4", "You caught him in 2 rounds."],
  ["#graph=path-7&game=search", "You cleared the board in 4 moves."],
  ["#graph=corner-12&game=track&pursuer=[3,1]&evader=[5,5]&you=evader", "You got out of sight in round 4."],
]) {
  test(`${fragment} is won by keyboard alone, and its moves are walked`, async ({ site, page }) => {
    await site.open(fragment);
    await tabToBoard(site);
    while ((await site.phase()) === "person") {
      const before = page.url();
      await site.press("h");
      await expect(site.prompt).toContainText("Hint:");
      if (await site.button("Where?").isVisible()) await site.press("h");
      await site.press((await site.prompt.textContent()).includes("end the turn") ? "e" : "Enter");
      await expect(page).not.toHaveURL(before);
    }
    await expect(site.prompt.locator("[aria-live]")).toContainText(ending);
    await site.moves.last().focus();
    await site.press("Home", "ArrowDown");
    await expect(site.moves.nth(1)).toBeFocused();
    await expect(site.moves.nth(1)).toHaveAttribute("aria-current", "step");
  });
}

test("a route is drawn by keyboard alone, and the focus speaks only its node", async ({ site, page }) => {
  await site.open("#puzzle=beat");
  await tabToBoard(site);
  await site.press("n", "Enter", "ArrowRight");
  await expect(page.locator("#cursor")).toHaveText("1");
  await site.press("ArrowRight", "ArrowRight", "ArrowRight", "Enter");
  await expect(site.prompt).toContainText("Three stars!");
});

test("with reduced motion, a patrol waits to be started", async ({ site, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await site.open("#game=patrol&seconds=0.2");
  await expect(site.button("Go on")).toBeVisible();
});
