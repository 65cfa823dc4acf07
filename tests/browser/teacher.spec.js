// The teacher's screen: building an assignment, handing it out and marking it.
import { readFileSync } from "node:fs";
import * as core from "../core.js";
import { assignmentLink, openSaved, paste, resultLink, resultOf, WEEK } from "./sample-class.js";
import { expect, test } from "./site.js";

const HOSTILE = "<img src=x onerror=alert(1)>";
const task = ({ page }, number) => page.getByRole("listitem", { name: `Task ${number}`, exact: true });
const answers = ({ page }) => page.locator(".task-answer");
const inbox = ({ page }) => page.getByRole("textbox", { name: "Students' links" });
const names = ({ page }) => page.locator(".mark-grid tbody th bdi");
const totals = ({ page }) => page.locator(".mark-grid .total b");
const source = ({ page }, name) => page.getByRole("region", { name: /^Add/ }).getByRole("button", { name });
const file = (name, content) => ({ name, mimeType: "", buffer: Buffer.from(content) });
const stored = ({ page }, key) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(`pursuit-lab:${key}`)), key);

async function choose(site, button, ...files) {
  const chooser = site.page.waitForEvent("filechooser");
  await site.button(button).click();
  await (await chooser).setFiles(files);
}

async function downloaded(site, button) {
  const download = site.page.waitForEvent("download");
  await site.button(button).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("a teacher builds tasks of every kind, and hands out none with a problem unnoticed", async ({
  site,
  page,
}) => {
  await site.open("#play");
  await site.button("Teach").click();
  await site.button("New assignment").click();
  await page.getByRole("textbox", { name: "Title of the assignment" }).fill(HOSTILE);

  await source(site, /^Board/).click();
  await site.button("Petersen").click();
  // Yes or no needs a fixed number of cops, which must not outlast a look at it.
  await site.choose("Choose");
  await expect(task(site, 1)).toContainText("Can 1 cop be sure");
  await site.choose("Play");
  await expect(answers(site)).toContainText("Cop 3:");
  await site.choose("Give a number");
  await expect(answers(site)).toHaveText(["Answer: 3"]);
  await expect(page.getByRole("option", { name: /searchers/ })).toHaveCount(0);

  await source(site, /^Board/).click();
  await site.button("Path").click();
  await site.choose("Pick nodes");
  await expect(answers(site).nth(1)).toHaveText("Answer: 0, 8");
  await page.getByRole("combobox", { name: "Question" }).selectOption("");
  await page.getByRole("textbox", { name: "Text" }).fill("Tap the middle.");
  await page.getByRole("checkbox", { name: "4", exact: true }).press("Space");
  await expect(answers(site).nth(1)).toHaveText("Answer: 4");

  await source(site, /^Level/).click();
  await site.button("Pincer").click();
  await page.getByRole("dialog").getByRole("button", { name: "Done" }).click();
  await source(site, /^New puzzle/).click();
  await expect(answers(site).nth(3)).toContainText("Differs for each student");
  await source(site, /^Build a graph/).click();
  await source(site, /^Lesson page/).click();
  await page.locator("dialog .board-tiles button").first().click();
  await page.keyboard.press("Escape");
  await source(site, /^No board/).click();
  await site.choose("Choose");
  await page.getByRole("textbox", { name: "Text" }).fill("Which is larger?");
  for (const number of [1, 2])
    await page.getByRole("textbox", { name: `Option ${number}` }).fill(`${number}`);

  await page.reload();
  await site.button("Hand out").click();
  await expect(page.getByRole("dialog")).toContainText("Task 7 cannot be marked yet.Give the right answer.");
  await expect(page.getByRole("textbox", { name: "Students' link" })).toBeHidden();
  await site.button("Fix task 7").click();
  await site.choose("Option 2 is right");
  await site.button("Hand out").click();
  const handedOut = core.readAssignment(
    await page.getByRole("textbox", { name: "Students' link" }).inputValue(),
  );
  expect(handedOut.title).toBe(HOSTILE);
  expect(handedOut.tasks.map(({ kind }) => kind).toSpliced(5, 1)).toEqual([
    "number",
    "pick",
    "play",
    "play",
    "build",
    "choice",
  ]);
  expect(handedOut.tasks[6].answer).toBeUndefined();
  expect(JSON.parse(await downloaded(site, "Students' file"))).toEqual(handedOut);
  await site.button("Show the QR code").click();
  await expect(page.getByRole("img", { name: /QR code/ })).toBeVisible();
  await site.press("Escape");
  await site.button("Close").click();
  expect(JSON.parse(await downloaded(site, "Export")).tasks[6].answer).toBe(1);
});

test("after handing out, order and words are safe to change, and other changes are warned of", async ({
  site,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 1200 });
  await openSaved(site, "#teach=week-1", { ...WEEK, tasks: WEEK.tasks.slice(0, 4) });
  const kinds = async () => (await stored(site, "assignment:week-1")).tasks.map(({ kind }) => kind).join();
  await site.button("Hand out").click();
  await site.button("Copy: Students' link").click();
  await site.button("Close").click();

  await site.button("Move down: Task 1").press("Enter");
  await expect(site.button("Move down: Task 2")).toBeFocused();
  await site.press("Alt+ArrowDown");
  expect(await kinds()).toBe("play,pick,number,choice");
  await task(site, 3).locator(".grip").dragTo(task(site, 1));
  expect(await kinds()).toBe("number,play,pick,choice");
  await site.button("Remove: Task 2").click();
  await expect(page.getByRole("alert")).toContainText(
    "1 task that you handed out has been changed or removed",
  );
  await site.button("Undo").click();
  expect(await kinds()).toBe("number,play,pick,choice");

  await task(site, 2).locator(".task-summary").click();
  await page.getByRole("textbox", { name: "Text" }).fill("New words");
  await site.button("Edit board and position").click();
  await site.button("Use this board").click();
  await expect(page.locator("[data-check=solved]")).toHaveCount(4);
  await expect(page.getByRole("alert")).toBeHidden();

  await site.button("Edit board and position").click();
  await site.choose("Play");
  await site.settled();
  await site.click(0, 4);
  await site.button("Use this board").click();
  await expect(answers(site).nth(1)).toContainText("4 rounds");
  await page.getByRole("checkbox", { name: /Tell students at once/ }).check();
  await expect(page.locator("[data-check=solved]")).toHaveCount(4);
  await expect(page.getByRole("alert")).toContainText("1 task that you handed out");
  await site.button("Go back to what I handed out").click();
  expect((await stored(site, "assignment:week-1")).tasks).toEqual(WEEK.tasks.slice(0, 4));
});

test("a position in a game becomes a task, and a long link is not offered as a code", async ({
  site,
  page,
}) => {
  await site.open("#graph=path-9");
  await site.click(2);
  await site.phase();
  await site.button("Teach").click();
  await site.button("Add to an assignment").click();
  await expect(task(site, 1)).toContainText("Path 9, after 2 moves");
  await expect(answers(site)).toContainText("6 rounds");
  await site.button("Preview: Task 1").click();
  await expect(site.position).toContainText("The cop on 2, the robber on 8.");
  await site.button("Back to the assignment").click();
  const noise = Array.from({ length: 300 }, (_, index) => (index ** 3 * 7919).toString(36)).join(" ");
  await page.getByRole("textbox", { name: "Instructions" }).fill(noise.slice(0, 1900));
  await site.button("Hand out").click();
  await expect(page.getByRole("dialog")).toContainText("too many for a QR code");
  await expect(site.button("Show the QR code")).toBeHidden();
  await expect(site.button("Students' file")).toBeVisible();
});

test("a pasted chat and chosen files become a table, which can be sorted, replayed, cut and kept", async ({
  site,
  page,
}) => {
  await openSaved(site, "#mark=week-1");
  const wrong = { 0: { number: 2 }, 1: { hints: 2 } };
  const chat = [
    `[9:01] Ann: ${resultLink(resultOf("Ann"))} thanks, private remark`,
    `[9:02] Bob: ${resultLink(resultOf(HOSTILE, wrong))}.`,
    `[9:03] Cy: ${resultLink(resultOf("Cy")).slice(0, -40)} oops`,
    `[9:04] Di: ${resultLink({ ...resultOf("Di"), assignment: "other", title: "Other" })}`,
  ];
  await paste(inbox(site), chat.join("\n"));
  await expect(totals(site)).toHaveCount(2);
  const forged = resultOf("Eve", { 0: { number: 2 }, 1: { moves: ["c1:2", "r:2"] } });
  const column = Buffer.from(`\ufeff${resultLink(resultOf("Ann"))}`, "utf16le");
  await choose(site, "Choose files", file("eve.json", JSON.stringify(forged)), file("column.txt", column));
  await expect(page.locator(".marking-status")).toHaveText("Added 1 result. 1 was here already.");
  await expect(names(site)).toHaveText([HOSTILE, "Ann", "Eve"]);
  await expect(page.getByRole("region", { name: "Could not be marked" }).getByRole("listitem")).toHaveText([
    /line 3 \(.*Cy:\).*damaged/,
    /Di's result for another assignment/,
  ]);
  await expect(page.getByRole("region", { name: "Worth a look" })).toContainText("Eve");
  await expect(page.getByRole("region", { name: "Task by task" })).toContainText(
    /1 of 3 rightMost common mistake \(2×\)/,
  );
  await expect(site.button("Eve, task 2: altered")).toBeVisible();
  expect(JSON.stringify(await stored(site, "results:week-1"))).not.toContain("private remark");

  await site.button("Total").click();
  await expect(totals(site)).toHaveText(["10", "9", "8"]);
  await site.button("Ann, task 1: right").press("ArrowDown");
  await site.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Their answer2Right answer3");
  await site.press("Escape", "ArrowRight", "Enter");
  await site.button("Show on the board").click();
  await expect(site.prompt).toHaveAttribute("data-phase", "over");
  await site.button("Back to the table").click();
  await expect(site.button(`${HOSTILE}, task 2: right, 2 hints`)).toBeFocused();

  await page.getByRole("rowheader", { name: /^Eve/ }).getByRole("button").click();
  await site.button("Remove this result").click();
  await expect(names(site)).toHaveText(["Ann", HOSTILE]);
  await page.reload();
  await expect(totals(site)).toHaveText(["9", "10"]);
  const csv = await downloaded(site, "Save as CSV");
  expect([csv.includes("Ann"), csv.includes("Eve")]).toEqual([true, false]);
  await site.button("Delete all results").click();
  expect(await stored(site, "results:week-1")).toBeNull();
  await site.button("Undo").click();
  await expect(totals(site)).toHaveCount(2);
});

test("200 results of ten tasks are marked, and Stop loses none", async ({ site, page }) => {
  const slips = (number) => ({
    ...(number % 2 && { 0: { number: 4 } }),
    ...(number % 3 && { 3: { choice: 1 } }),
  });
  const numbers = Array.from({ length: 200 }, (_, index) => index + 1);
  const links = numbers.map((number) => resultLink(resultOf(`Student ${number}`, slips(number))));
  await openSaved(site, "#mark=week-1");
  await expect(inbox(site)).toBeVisible();
  // Stop is pressed as soon as the marking starts, however fast that is.
  await page.evaluate(() => {
    const status = document.querySelector(".marking-status");
    new MutationObserver((_, observer) => {
      if (!status.textContent.includes("Marking")) return;
      observer.disconnect();
      status.querySelector("button").click();
    }).observe(status, { subtree: true, childList: true, characterData: true });
  });
  await paste(page.locator("body"), links.join("\n"));
  await expect(page.locator(".marking-status")).toContainText("Stopped");
  await expect(site.button("Save as CSV")).toBeDisabled();
  await site.button("Go on marking").click();
  await expect(totals(site)).toHaveCount(200);
  expect(await names(site).allTextContents()).toEqual(numbers.map((number) => `Student ${number}`));
  expect(await totals(site).allTextContents()).toEqual(
    numbers.map((number) => `${10 - Object.keys(slips(number)).length}`),
  );
});

test("an opened result asks for its assignment once, and then joins the table", async ({ site, page }) => {
  const open = (name) => page.goto(`./${new URL(resultLink(resultOf(name))).hash}`);
  await open("Ann");
  await expect(page.getByRole("main")).toContainText("Send it to your teacher");
  const link = page.getByRole("textbox", { name: "The assignment's link" });
  await link.fill(assignmentLink({ ...WEEK, id: "other", title: "Other" }));
  await link.press("Enter");
  await expect(page.getByRole("alert")).toContainText("not the assignment that the result is for");
  await choose(site, "Choose a file", file("week.json", JSON.stringify(WEEK)));
  await expect(totals(site)).toHaveText(["10"]);
  await open("Bob");
  await expect(names(site)).toHaveText(["Ann", "Bob"]);
  await expect(page).toHaveURL(/#mark=week-1$/);
  await page.goto("./#r=AAAA");
  await expect(page.getByRole("alert")).toContainText("damaged");
});

test("Open takes assignments and results, and never replaces a saved version unasked", async ({
  site,
  page,
}) => {
  await site.open();
  await site.button("Open").click();
  await choose(site, "Choose a file", file("week.json", JSON.stringify(WEEK)));
  await site.button("Edit it").click();
  await expect(task(site, 10)).toBeVisible();
  await paste(page.locator("body"), assignmentLink(WEEK));
  await site.button("Edit it").click();
  await site.button("Edit my version").click();
  expect((await stored(site, "assignment:week-1")).tasks[3].note).toBe("Secret");
  await site.paste(resultLink(resultOf("Ann")));
  await expect(names(site)).toHaveText(["Ann"]);
  await site.paste(JSON.stringify(WEEK));
  await site.button("Work on it").click();
  await expect(page.getByRole("textbox", { name: /name/i })).toBeVisible();
});

test("version 1's records open, outlast a reset and a deletion, and come back from a backup", async ({
  site,
  page,
}) => {
  const backup = readFileSync("tests/fixtures/v1/teacher-backup.json", "utf8");
  const rows = page.locator(".assignment-row");
  await site.open("#teach");
  await choose(site, "Restore a backup", file("backup.json", backup));
  await expect(rows).toHaveText([/Week 1.*2 tasks · 2 results/]);
  await site.button("Learn").click();
  await site.button("Reset progress").click();
  await site.button("Reset").click();
  await site.button("Teach").click();
  await site.button("Delete: Week 1").click();
  await expect(rows).toHaveCount(0);
  await site.button("Undo").click();
  expect(JSON.parse(await downloaded(site, "Save a backup")).items).toEqual(JSON.parse(backup).items);
  await site.button("Mark: Week 1").click();
  await expect(totals(site)).toHaveText(["2", "1"]);

  await site.button("Edit").click();
  await site.button("Remove: Task 1").click();
  await expect(page.getByRole("alert")).toContainText("1 task that you handed out");
  await site.button("Assignments").click();
  for (const outcome of ["Added 1 assignment and 0 results.", "is here already"]) {
    await choose(site, "Restore a backup", file("backup.json", backup));
    await expect(page.getByRole("region", { name: "Backup" })).toContainText(outcome);
  }
  await expect(rows).toHaveText([/1 task · 2 results/, /from a backup.*2 tasks/]);
});

test("a full storage is reported, and the work stays on screen", async ({ site, page }) => {
  await site.open("#teach");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await site.button("Copy a lesson").click();
  await page.locator("dialog .board-tiles button").first().click();
  await expect(page.getByRole("alert")).toContainText("your changes are not saved");
  await page.getByRole("textbox", { name: "Title of the assignment" }).fill("Mine");
  await site.button("Assignments").click();
  await expect(page.locator(".assignment-row")).toHaveText([/Mine/]);
});

test("a new patrol can be guarded, and the editor leads back although its game runs by the clock", async ({
  site,
}) => {
  await openSaved(site, "#teach=week-1", { ...WEEK, tasks: [] });
  await source(site, /^Board/).click();
  await site.choose("Patrol");
  await site.button("Star").click();
  await site.button("Edit board and position").click();
  await site.settled();
  await site.button("Use this board").click();
  await expect(answers(site)).toContainText("Answer: 3 treasures");
});

test("two tabs with the same assignment keep each other's changes", async ({ site, page, context }) => {
  await openSaved(site, "#teach=week-1", { ...WEEK, tasks: [] });
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByRole("textbox", { name: "Title of the assignment" }).fill("Renamed");
  await expect(page.getByRole("textbox", { name: "Title of the assignment" })).toHaveValue("Renamed");
  await page.getByRole("textbox", { name: "Instructions" }).fill("Quietly");
  expect(await stored(site, "assignment:week-1")).toMatchObject({
    title: "Renamed",
    instructions: "Quietly",
  });
});
