import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./site.js";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const task = (site) => site.page.locator(".task");

for (const file of readdirSync("www/lessons").filter((name) => name.endsWith(".json"))) {
  test(`the lesson ${file} is played through`, async ({ site, page }) => {
    const { pages } = read(`www/lessons/${file}`);
    await site.open(`#lesson=${file.replace(/^\d+-|\.json$/g, "")}`);
    for (const [index, { stage, show, scenario }] of pages.entries()) {
      await expect(task(site)).toContainText(`${index + 1} of ${pages.length}`);
      await expect(task(site)).not.toContainText("{");
      await site.settled();
      if (show === "paper" || show === "corners") {
        await site.button("Last step").click();
        await expect(site.prompt).toContainText(/Step (\d+) of \1 /);
      } else if (stage === "play") {
        const before = await site.prompt.textContent();
        if (scenario.game.kind === "track") await site.playBestMove();
        else await site.click(1);
        await expect(site.prompt).not.toHaveText(before);
      }
      await expect(site.notice).toBeHidden();
      if (index === 1) await page.reload();
      await site.button(index + 1 < pages.length ? "Next" : "Finish").click();
    }
    await expect(page.getByRole("main")).toContainText(/Lessons1 of \d+ done/);
  });
}

for (const [fragment, first, last] of [
  ["#graph=path-5", "only the captures are won: 5 of 25", "the worst case is 2 rounds"],
  ["#graph=path-5&robber=drunk&visible=false", "free with chance 80%", "on average"],
  ["#graph=path-6&game=search", "State 1 is a start", "takes 3 moves"],
  ["#graph=corner-12&game=track&pursuer=[3,1]", "out of sight are bad", "keeps sight for ever"],
  ["#game=patrol&seconds=0.2", "The route starts at", "does not prove"],
]) {
  test(`the algorithm of ${fragment} goes forwards and backwards`, async ({ site }) => {
    await site.open(fragment);
    await site.choose("Steps");
    await expect(site.prompt).toContainText(first);
    await site.board.focus();
    await site.press("End");
    await expect(site.prompt).toContainText(last);
    await site.press("Home", "ArrowRight");
    await expect(site.prompt).toContainText("Step 2 of");
    await site.button("Step back").click();
    await expect(site.prompt).toContainText(first);
  });
}

test("progress stored by version 1 is still there", async ({ site, page }) => {
  await page.addInitScript(
    (items) => Object.assign(localStorage, items),
    read("tests/fixtures/v1/progress.json"),
  );
  await site.open("#learn");
  await site.expectStoredProgress();
});

test("a lesson resumes where it was left", async ({ site, page }) => {
  await site.open("#lesson=paths");
  await site.click(1);
  await site.phase();
  const position = await site.position.textContent();
  await site.button("Learn").click();
  await page.locator(".tile").first().click();
  await expect(site.position).toHaveText(position);
  await site.button("Next").click();
  await page.goto("about:blank");
  await site.open("#play");
  await page.getByRole("button", { name: /^Continue.*page 2 of/ }).click();
  await expect(task(site)).toContainText("2 of");
});
