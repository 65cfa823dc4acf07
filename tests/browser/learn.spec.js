import { readdirSync, readFileSync } from "node:fs";
import { LEVELS } from "../levels.js";
import { bestMove, expect, Site, solve, test } from "./site.js";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const task = (site) => site.page.locator(".task");

/** Plays the solver's best move with the mouse, without using the page's hints. */
async function playBestMove(site) {
  const [scenario, before] = [await site.scenario(), site.page.url()];
  const { step, width } = bestMove(scenario);
  if (!step) await site.button("End turn").click();
  else if (step.from === step.to && !width) {
    await site.click(step.from);
    await site.button("Stay").click();
  } else if (width) await site.clickAt([step.to % width, Math.floor(step.to / width)]);
  else if (step.from !== null) await site.drag(step.from, step.to);
  else await site.click(step.to);
  await expect(site.page).not.toHaveURL(before);
}

for (const [index, { id, title, par, scenario }] of LEVELS.entries()) {
  test(`puzzle ${index + 1}, ${title}, is solved at par ${par}`, async ({ site }) => {
    await site.open(`#puzzle=${id}`);
    await expect(site.button("Hint")).toBeHidden();
    if (scenario.game.kind === "patrol") await site.click(...solve(scenario).route.slice(0, -1));
    else while ((await site.phase()) === "person") await playBestMove(site);
    await expect(task(site)).toContainText("Solved, at par.");
  });
}

test("a puzzle over par is not solved, and a solved one is remembered and replayed", async ({
  site,
  page,
  context,
}) => {
  await site.open("#learn");
  await site.button("1. Dead end").click();
  await site.settled();
  await site.click(2);
  while ((await site.phase()) === "person") await playBestMove(site);
  await expect(task(site)).toContainText("That took 4, and par is 3.");
  await site.button("Play again").click();
  while ((await site.phase()) === "person") await playBestMove(site);

  const teacher = new Site(await context.newPage());
  await teacher.page.goto(await page.getByRole("textbox", { name: "Link to your solution" }).inputValue());
  await expect(task(teacher)).toContainText("Solution: Dead end");
  await expect(teacher.prompt).toContainText("Playing the moves");
  await teacher.button("Skip").click();
  await expect(teacher.prompt).toContainText("in 3 rounds");
  await teacher.button("Learn").click();
  await expect(teacher.button("1. Dead end done")).toBeVisible();
});

for (const file of readdirSync("www/lessons")) {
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
        if (scenario.game.kind === "track") await playBestMove(site);
        else await site.click(1);
        await expect(site.prompt).not.toHaveText(before);
      }
      await expect(site.notice).toBeHidden();
      if (index === 1) await page.reload();
      await site.button(index + 1 < pages.length ? "Next" : "Finish").click();
    }
    await expect(page.getByRole("dialog")).toContainText(/Lessons1 of \d+ done/);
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
  await expect(page.locator(".card.done")).toHaveText([/Corners and dismantling/, /Pincer/]);
});
