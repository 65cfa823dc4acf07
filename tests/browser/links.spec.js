import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, linkTo, Site, test } from "./site.js";

test("Copy link opens the same position in mid-turn, and the game goes on", async ({
  site,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await site.open();
  await site.click(6, 13, 1);
  await expect(site.prompt).toContainText("Move cop 2, or stay.");
  await site.button("Copy link").click();
  await expect(site.button("Copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/\/some\/sub\/path\/#s=[\w-]+$/);
  expect(page.url()).toBe(link);

  const friend = new Site(await context.newPage());
  await friend.page.goto(link);
  await friend.settled();
  await expect(friend.position).toHaveText(await site.position.textContent());
  await expect(friend.moves).toHaveText(await site.moves.allTextContents());
  await friend.playByHints();
  await expect(friend.prompt).toContainText("You caught him in 3 rounds.");
});

test("without a clipboard, the link is shown", async ({ site, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await site.open("#graph=petersen");
  await site.button("Copy link").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#graph=petersen&game=cops$/);
});

test("the page follows the fragment, and Back returns to the game as it was left", async ({ site, page }) => {
  await site.open("#graph=path-9");
  await site.click(3);
  await expect(site.moves).toHaveCount(2);
  await site.pickBoard("Petersen");
  await site.button("Cops: fewer").waitFor();
  await expect(site.status).toContainText("3 cops catch");
  await site.button("Cops: fewer").click();
  await expect(page).toHaveURL(/#graph=petersen&game=cops&cops=2$/);
  await page.evaluate(() => (location.hash = "#g6=Bw&game=cops"));
  await expect(site.status).toContainText("1 cop catches the robber in 1 round.");

  await page.goBack();
  await expect(site.status).toContainText("2 cops can never");
  await page.goBack();
  await page.goBack();
  await expect(site.position).toContainText("The cop on 3, the robber on 8.");
  await page.goForward();
  await expect(site.status).toContainText("3 cops catch");
});

const packed = (text) => `#s=${Buffer.concat([Buffer.of(1), deflateSync(text)]).toString("base64url")}`;
const game = { kind: "cops" };

for (const [what, fragment, words, shown = ""] of [
  ["cut short", linkTo({ map: ["..", ".."], game }).slice(0, -5), "damaged"],
  ["with a slip", "#graph=petersen&cosp=2", "Did you mean cops?"],
  ["to a huge board", "#graph=grid-900x900", "the limit for playing is 5000"],
  ["to a huge team", "#graph=petersen&cops=33", "the limit for playing is 32"],
  ["that unpacks to a huge text", packed(" ".repeat(50_000_000)), "over the limit of 2 MB"],
  [
    "with an illegal move",
    linkTo({ board: "path-4", game, play: { moves: ["c1:0", "r:9"] } }),
    "Move 2",
    "#graph=path-4",
  ],
]) {
  test(`a link ${what} gets a message and a working page`, async ({ site }) => {
    await site.open(fragment);
    await expect(site.notice).toContainText(words);
    site.shown = shown;
    await site.click(0);
    await expect(site.position).toContainText(/on 0/);
  });
}

test("a damaged fragment leaves the game in progress alone", async ({ site, page }) => {
  await site.open("#graph=path-9");
  await site.click(4);
  await expect(site.moves).toHaveCount(2);
  await page.evaluate(() => (location.hash = "#s=AQID"));
  await expect(site.notice).toContainText("damaged");
  await expect(site.position).toContainText("The cop on 4");
});

test("a link cannot ask for more memory than the page allows", async ({ site }) => {
  await site.open(
    linkTo({ board: "grid-40x40", game: { ...game, cops: 2 }, budget: { megabytes: 100_000 } }),
  );
  await expect(site.status).toContainText("the budget is 1 GB");
});

test("the links and the files of version 1 open whole", async ({ site, page }) => {
  test.slow();
  await site.open();
  for (const line of readFileSync("tests/fixtures/v1/links.jsonl", "utf8").trim().split("\n")) {
    const { link, scenario } = JSON.parse(line);
    await page.evaluate((link) => (location.hash = link), link);
    await expect(page.locator("main")).toHaveAttribute("data-game", scenario.game.kind);
    await expect(site.status).toHaveAttribute("data-state", /solved|bounded/);
    await expect(site.notice, link).toBeHidden();
  }
  for (const file of readdirSync("tests/fixtures/v1/files")) {
    const text = readFileSync(`tests/fixtures/v1/files/${file}`, "utf8");
    await site.paste(text);
    await expect.poll(() => site.scenario()).toMatchObject(JSON.parse(text));
  }
});
