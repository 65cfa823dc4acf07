import { expect, linkTo, Site, test } from "./site.js";

const TITLE = '<img src=x> "Catch" him';

async function fillIn(site) {
  await site.open("#graph=path-9");
  await site.click(2);
  await site.phase();
  await site.button("Teach").click();
  await site.page.getByRole("textbox", { name: "Title" }).fill(TITLE);
  await site.page.getByRole("textbox", { name: "Instructions" }).fill("How long will it take?");
}

test("a teacher's link opens the position with its words, and keeps back what it should", async ({
  site,
  page,
  context,
}) => {
  await fillIn(site);
  await page
    .getByRole("radiogroup", { name: "Hints, overlays" })
    .getByRole("radio", { name: "Lock" })
    .check();
  const link = await page.getByRole("textbox", { name: "Student's link" }).inputValue();
  const student = new Site(await context.newPage());
  await student.page.goto(link);
  await student.settled();
  await expect(student.page.getByRole("heading", { name: TITLE })).toBeVisible();
  await expect(student.status).toHaveText(/The verdict is hidden/);
  await expect(student.status).not.toHaveAttribute("data-answer");
  for (const name of ["Hint", "Undo", "Open"]) await expect(student.button(name)).toBeDisabled();
  for (const name of ["Robber", "Drunk"])
    await expect(student.page.getByRole("radio", { name })).toBeDisabled();
  for (const name of ["Edit", "Steps"]) await expect(student.page.getByRole("radio", { name })).toBeHidden();
  for (const name of ["Search", "Fewest", "Move values", "Leave this task"])
    await expect(student.button(name)).toBeHidden();

  await student.click(3);
  await student.phase();
  await student.press("h", "u", "u", "u");
  await expect(student.prompt).not.toContainText("Hint:");
  await expect(student.position).toContainText("The cop on 2, the robber on 8.");
  await student.click(1);
  await student.button("New game").click();
  await expect(student.position).toContainText("The cop on 2, the robber on 8.");
});

test("the embed code works in another page", async ({ site, page, baseURL }) => {
  await fillIn(site);
  const body = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await page.route("**/class.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}class.html`);
  await expect(page.locator("iframe")).toHaveAttribute("title", TITLE);
  await expect(page.frameLocator("iframe").getByRole("heading", { name: TITLE })).toBeVisible();
});

test("a QR code, a presentation and a worksheet of one page", async ({ site, page }) => {
  await page.addInitScript(() => (window.print = () => (window.hasPrinted = true)));
  await fillIn(site);
  await site.button("QR code").click();
  await expect(page.getByRole("img", { name: /QR code/ })).toBeVisible();
  await site.button("Close").click();
  await site.button("Print worksheet").click();
  await page.waitForFunction(() => window.hasPrinted);
  await site.button("Present").click();
  await expect(site.status).toBeHidden();
  await expect(page.getByRole("heading", { name: TITLE })).toBeVisible();
  await expect(page.locator(".presenter-bar")).toContainText("How long will it take?");
  await expect(site.button("Hint")).toBeHidden();
  await site.click(3);
  await site.press("Escape");
  await expect(site.status).toBeVisible();
  expect((await site.scenario()).brief).toBeUndefined();

  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".worksheet")).toContainText("How long will it take?");
  await expect(site.board).toBeHidden();
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("a hidden verdict hides the tracking overlay that would give it away", async ({ site, page }) => {
  await site.open("#lesson=corner");
  await expect(page.getByRole("list", { name: "Legend" })).toHaveText("what the pursuer sees");
});

test("without hints, tracking shows only sight and a patrol hides its weak moment", async ({
  site,
  page,
}) => {
  const brief = { hide: ["hints"], lock: ["rules"] };
  const legend = page.getByRole("list", { name: "Legend" });
  await site.open(
    linkTo({
      board: "corner-12",
      game: { kind: "track", pursuer: [3, 1], evader: [5, 5] },
      play: { you: "evader" },
      brief,
    }),
  );
  await expect(legend).toHaveText("what the pursuer sees");
  await site.stroke([3, 1], [0, 0]);
  await expect(site.position).toContainText("The pursuer on 3,1");
  const targets = [1, 2, 3].map((node) => ({ node, time: 4 }));
  await site.open(
    linkTo({
      board: "star-3",
      game: { kind: "patrol", targets },
      budget: { seconds: 0.3 },
      play: { you: "evader" },
      brief,
    }),
  );
  await expect(legend).toContainText("wider is likelier");
  await expect(legend).not.toContainText("when to attack");
});
