// The plans for an hour: their answers, their one page, and the assignment that they make.
import { HOURS } from "../lessons.js";
import { expect, test } from "./site.js";

const pagesOf = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("each plan has its answers, and prints on one page", async ({ site, page }) => {
  await site.open("#learn");
  for (const { title, lessons } of HOURS) {
    await expect(page.getByRole("region", { name: title }).locator(".tile")).toHaveCount(lessons.length);
    await site.button(`Teacher’s plan: ${title}`).click();
    await expect(site.button("Print")).toBeEnabled();
    await expect(page.getByRole("heading").last()).toHaveText("55–60 min End together");
    const answers = await page.locator(".key").allTextContents();
    const tasks = lessons.flatMap((lesson) => lesson.tasks);
    const unanswered = tasks.filter((_, index) => answers[index] === "–");
    expect(unanswered.filter(({ kind, stage }) => kind !== "read" && stage !== "predict")).toEqual([]);
    for (const format of ["A4", "Letter"]) expect(pagesOf(await page.pdf({ format })), title).toBe(1);
    await site.button("All lessons").click();
  }
});

test("a plan becomes one assignment with all of the hour's tasks", async ({ site, page }) => {
  await site.open("#plan=cops");
  await expect(page.getByRole("row", { name: /Find the corners/ })).toContainText("A, D, G");
  await site.button("Make it one assignment").click();
  await expect(page).toHaveURL(/#teach=/);
  for (const { tasks } of HOURS[0].lessons)
    await expect(page.getByRole("main")).toContainText(tasks.at(-1).title);

  await site.open("#plan=nothing");
  await expect(page.getByRole("alert")).toHaveText("There is no such plan.");
});
