import { openSaved, paste, resultLink, resultOf, WEEK } from "./sample-class.js";
import { expect, linkTo } from "./site.js";
import { assignmentOf, goToTask, handIn, linkOf, start, TASKS } from "./student-site.js";

const HOMEWORK = linkOf(assignmentOf([TASKS.number, TASKS.choice, TASKS.build], { feedback: true }));

async function giveWrongAnswer(site) {
  await start(site);
  await site.page.getByRole("textbox", { name: "Your answer" }).fill("2");
  await site.button("Check").click();
  await expect(site.page.locator(".feedback")).toContainText("Not yet");
}

async function presentWithKey(site) {
  await clickButtons("For the teacher", "Present")(site);
  await site.settled();
  await site.button("Reveal").click();
  await expect(site.page.locator(".feedback")).toContainText("Answer:");
}

async function expandDetails({ page }) {
  for (const summary of await page.locator("summary:visible").all()) await summary.click();
}

async function openSteps(site) {
  await site.choose("Steps");
  await expect(site.prompt).toContainText("Step 1 of");
}

const clickButtons =
  (...names) =>
  async (site) => {
    for (const name of names) await site.button(name).click();
  };

async function openList(site) {
  await openSaved(site, "#teach");
  await site.page.reload();
  await expect(site.button("Mark: Week 1")).toBeVisible();
}

async function openBuilder(site) {
  await openSaved(site, "#teach=week-1", { ...WEEK, tasks: WEEK.tasks.slice(1, 4) });
  await site.page.locator(".task-summary").last().click();
  await expect(site.page.locator("[data-check=solved]")).toHaveCount(3);
  // The bar at the top would cover whatever has scrolled under it.
  await site.page.evaluate(() => scrollTo(0, 0));
}

async function openMarks(site) {
  await openSaved(site, "#mark=week-1");
  const results = [
    resultOf("Ann", { 0: { number: 2 }, 1: { hints: 1 } }),
    resultOf("Bob", { 2: { task: "" } }),
  ];
  await paste(site.page.locator("textarea"), `${results.map(resultLink).join(" ")} #r=AAAA`);
  await expect(site.button("Bob, task 3: altered")).toBeAttached();
}

/** Each screen: its link, and the actions that reach it from there. */
export const SCREENS = [
  ["#graph=path-5&robber=drunk", expandDetails],
  ["#game=search", expandDetails],
  ["#graph=corner-20&game=track&pursuer=[7,14]&evader=[8,13]&you=evader", expandDetails],
  ["#game=patrol&seconds=0.2&you=watch", expandDetails],
  ["#game=cops", (site) => site.edit().then(() => site.button("Text").click())],
  ["#graph=courtyard&game=search&searchers=1", (site) => site.edit()],
  ["#graph=corner-12&game=track", (site) => site.edit()],
  ["#graph=path-6", openSteps],
  ["#graph=binary-tree-15&game=search", openSteps],
  ["#graph=path-7", clickButtons("Open")],
  ["#graph=path-8", clickButtons("Export")],
  ["#graph=path-9", clickButtons("Teach")],
  ["#graph=cycle-5", clickButtons("Teach", "QR code")],
  ["#graph=cycle-6", clickButtons("Teach", "Present")],
  ["#teach", openList],
  ["#teach", openBuilder],
  ["#teach", openMarks],
  [
    "#teach",
    (site) =>
      openBuilder(site)
        .then(() => site.button("Print").click())
        .then(() => site.page.getByText("Ready to print").waitFor()),
  ],
  ["#lab=search-trees", clickButtons("Run")],
  ["#learn", () => {}],
  ["#plan=search", (site) => expect(site.button("Print")).toBeEnabled()],
  ["#lesson=paths", expandDetails],
  ["#lesson=paths", clickButtons("For the teacher")],
  ["#lesson=paths", clickButtons("Progress")],
  ["#lesson=paths&task=3", presentWithKey],
  [HOMEWORK, giveWrongAnswer],
  [HOMEWORK, (site) => start(site, "Ben").then(() => goToTask(site, 3))],
  [HOMEWORK, (site) => start(site, "Cy").then(() => handIn(site))],
  [HOMEWORK, () => {}],
  ["#puzzle=favourite", () => {}],
  ["#play", () => {}],
  ["#puzzles", () => {}],
  ["#learn", clickButtons("Reset progress")],
  ["#puzzle=market", clickButtons("Rules")],
  ["#puzzle=market", (site) => site.solvePuzzle()],
  ["#puzzle=market", (site) => site.solvePuzzle().then(() => site.button("Share").click())],
  [
    linkTo({ board: "cycle-4", game: { kind: "cops" }, brief: { hide: ["verdict"] } }),
    (site) => site.button("Cops to try: more").click(),
  ],
  ["#puzzle=ring-road", () => {}],
  ["#graph=grid-3x4&cops=2", clickButtons("Rules", "Analysis")],
];
