import { expect, Site, test } from "./site.js";

for (const robber of ["Clever", "Drunk"]) {
  for (const sight of ["Seen", "Unseen"]) {
    for (const on of ["Nodes", "Edges"]) {
      test(`a whole game: ${robber}, ${sight}, on ${on}`, async ({ site }) => {
        await site.open("#graph=path-5");
        for (const name of [robber, sight, on]) await site.choose(name);
        await site.settled();
        await expect(site.status).toHaveAttribute("data-state", "solved");
        await site.playByHints();
        await expect(site.prompt).toContainText("You caught him");
      });
    }
  }
}

test("an unseen robber stays hidden until he is caught, and a link replays his staggering", async ({
  site,
  page,
  context,
}) => {
  await site.open("#graph=path-9&robber=drunk&visible=false&seed=1");
  await site.click(0, 1);
  await expect(site.prompt).toContainText("Round 2");
  await expect(site.position).not.toContainText("robber");
  await expect(site.moves).toHaveText(["0", "unseen", /^0→1/, "unseen"]);
  await site.board.focus();
  for (const key of ["n", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator("#cursor")).toContainText(/chance \d+%/);

  const friend = new Site(await context.newPage());
  await friend.page.goto(page.url());
  for (const player of [friend, site]) {
    await player.page.bringToFront();
    for (let node = 2; (await player.phase()) === "person"; node++) await player.click(node);
  }
  await expect(site.position).toContainText("the robber on");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("his trail");
  await expect(friend.moves).toHaveText(await site.moves.allTextContents());
});

test("as the unseen robber you face the cops' lottery", async ({ site }) => {
  await site.open("#graph=complete-3&visible=false&you=evader");
  await site.followHint();
  while ((await site.phase()) === "person") await site.button("Stay").click();
  await expect(site.prompt).toContainText("You were caught");
  await expect(site.prompt).toContainText("2 rounds on average");
});

test("a plot shows the bounds closing, and Stop keeps them", async ({ site, page }) => {
  await page.goto("./#graph=grid-5x6&robber=drunk&visible=false");
  await expect(page.getByRole("img", { name: "The bounds closing over time" })).toBeVisible();
  await site.button("Stop").click();
  const { status, lower, value } = await site.answer();
  expect(status).toBe("bounded");
  expect(lower).toBeLessThan(value);
  await expect(site.status).toContainText(/in [\d.]+ to [\d.]+ rounds on average/);
  await expect(site.status).not.toContainText("in about");
});

test("the cost of visibility, and ten thousand games", async ({ site, page }) => {
  await site.open("#graph=star-4&visible=false");
  await page.getByText("Cost of visibility").click();
  await expect(page.getByRole("row", { name: "Clever" }).getByRole("cell")).toHaveText(["1", "4", "4"]);
  await expect(page.getByRole("row", { name: "Drunk" }).getByRole("cell")).toHaveText(["0.8", "0.8", "1"]);
  await site.button("Run 10,000 games").click();
  await expect(page.getByRole("figure")).toContainText("computed mean 4");
  await expect(page.getByRole("figure")).toContainText(/took (3\.[89]|4\.[01]|4 )/);
});

test("a maze is played on its corridors, and a floorplan in its rooms", async ({ site, page }) => {
  await site.open();
  await site.pickBoard("Maze");
  await site.button("Another").click();
  await expect(page).toHaveURL(/#graph=maze-4x5-0-2&game=cops&on=edges$/);
  await site.pickBoard("Floorplan");
  await expect(page).toHaveURL(/#graph=floorplan-4x5-25-1&game=cops$/);
});
