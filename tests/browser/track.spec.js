import AxeBuilder from "@axe-core/playwright";
import { expect, linkTo, Site, test } from "./site.js";

const emptyRoom = (game = {}, you = "evader") =>
  linkTo({
    map: Array(16).fill(".".repeat(20)),
    game: { kind: "track", pursuer: [2, 8], evader: [12, 8], ...game },
    play: { you },
  });

const mapOf = async (site) => (await site.scenario()).map;

test("a painted wall changes the verdict, and the escape is played and reopened", async ({
  site,
  page,
  context,
}) => {
  await site.open(emptyRoom());
  await expect(site.status).toContainText("in sight for ever");
  await site.edit();
  await site.stroke([10, 0], [10, 5]);
  await expect(site.status).toContainText(/escapes in \d+ rounds/);
  const { value } = await site.answer();

  await site.choose("Play");
  while ((await site.phase()) === "person") {
    await site.askForMove();
    const [, x, y] = /(\d+),(\d+)\.$/.exec(await site.prompt.locator(".spoken").textContent());
    await site.clickAt([Number(x), Number(y)]);
  }
  await expect(site.prompt).toContainText(`You got out of sight in round ${value}.`);

  const friend = new Site(await context.newPage());
  await friend.page.goto(page.url());
  await expect(friend.prompt).toContainText(`in round ${value}.`);
});

test("each shape paints, a stroke that starts on paint erases, and edits are undone", async ({ site }) => {
  await site.open(emptyRoom());
  await site.edit();
  await site.choose("Rectangle");
  await site.stroke([4, 1], [7, 2]);
  expect((await mapOf(site)).slice(0, 4).map((row) => row.slice(3, 9))).toEqual([
    "......",
    ".####.",
    ".####.",
    "......",
  ]);
  await site.stroke([6, 2], [9, 0]);
  expect((await mapOf(site))[1].slice(3, 9)).toBe(".##...");
  await site.button("Evader speed: more").click();
  await site.button("Undo").click();
  expect((await site.scenario()).game.evader_speed).toBeUndefined();
  await site.button("Undo").click();
  expect((await mapOf(site))[1].slice(3, 9)).toBe(".####.");

  await site.choose("Disc");
  await site.stroke([14, 8], [16, 8]);
  expect((await mapOf(site))[8].slice(11, 18), "the evader's cell is spared").toBe("..####.");

  await site.choose("No-go");
  await site.choose("Polygon");
  for (const corner of [
    [1, 12],
    [4, 12],
    [4, 14],
    [1, 14],
    [1, 12],
  ])
    await site.clickAt(corner);
  expect((await site.scenario()).game.no_go).toEqual([[1, 12, 4, 14]]);
  await expect(site.page.getByText("closed to the pursuer")).toBeVisible();
});

test("a dragged player is answered with no new worker, and is one step in the history", async ({
  site,
  page,
}) => {
  await site.open("#graph=corner-20&game=track&pursuer=[7,14]&evader=[8,13]&you=evader");
  await expect(site.status).toContainText("for ever");
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await site.stroke([7, 14], [12, 15], [18, 12]);
  await expect(site.status).toContainText(/escapes in/);
  expect(workers).toEqual([]);
  expect((await site.scenario()).game.pursuer).toEqual([18, 12]);
  await page.goBack();
  await expect(site.position).toContainText("The pursuer on 7,14");
});

test("every overlay has a legend and words for a cell", async ({ site, page }) => {
  await site.open("#graph=corner-20&game=track&pursuer=[18,12]&evader=[8,13]&you=evader");
  await page.mouse.move(...(await site.screenPoint([5, 12])));
  const [legend, readout] = [page.getByRole("list", { name: "Legend" }), page.locator("#cursor")];
  await expect(readout).toHaveText("5,12: escapes");
  for (const [overlay, meaning, words] of [
    ["Time", "never", /escapes in \d rounds/],
    ["Speeds", "5:1", /tracked at speeds|escapes/],
    ["Sight", "what the pursuer sees", "in sight"],
  ]) {
    await site.choose(overlay);
    await expect(legend).toContainText(meaning);
    await page.mouse.move(...(await site.screenPoint([5, 12])));
    await expect(readout).toContainText(words);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("keys play the pursuer and paint", async ({ site, page }) => {
  await site.open(emptyRoom({ pursuer_speed: 2 }, "pursuer"));
  await site.board.focus();
  await site.phase();
  await page.keyboard.press("ArrowUp");
  await expect(site.position).toContainText("The pursuer on 2,6");
  await site.edit();
  await site.choose("Rectangle");
  await site.board.focus();
  for (const key of ["ArrowRight", "Enter", "ArrowRight", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  expect((await mapOf(site))[6].slice(2, 7)).toBe(".###.");
});

test("the tab opens a game, every ready map is solved, and the resolution changes", async ({
  site,
  page,
}) => {
  await site.open();
  await site.button("Tracking").click();
  await expect(site.status).toContainText("The evader escapes in");
  await page.getByRole("combobox", { name: "Resolution" }).selectOption("25");
  for (const name of ["Corner", "Disc", "Rooms", "Ring", "Polygons"]) {
    await site.pickBoard(name);
    await expect(page).toHaveURL(new RegExp(`#graph=${name.toLowerCase()}-25&`));
    await site.settled();
    expect((await site.answer()).value).not.toBe(0);
  }
  await site.choose("Watch");
  await expect(site.moves.nth(1)).toBeVisible();
  await site.button("Cops & robber").click();
  await expect(page).toHaveURL(/#graph=grid-4x5/);
});

test("the rules say that a blind pursuer still knows where the evader is", async ({ site, page }) => {
  await site.open("#graph=corner-12&game=track&blind_rounds=2&pursuer=[3,1]&evader=[5,5]&you=evader");
  await expect(site.prompt).toContainText("Stay out of sight for 3 rounds in a row");
  await expect(page.locator(".help")).toContainText(
    "2 rounds in a row, and the pursuer still knows where the evader is",
  );
});
