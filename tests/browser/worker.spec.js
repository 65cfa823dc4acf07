import { expect, test } from "./site.js";

/** Takes a few minutes, so it is always still running. */
const SLOW = "#graph=grid-22x22&cops=2&algorithm=paper";

test("a quiet loading state stands in until the wasm has arrived", async ({ site, page }) => {
  const { promise: allowed, resolve: allow } = withResolvers();
  await page.route("**/*.wasm", (route) => allowed.then(() => route.continue()));
  await page.goto("./", { waitUntil: "domcontentloaded" });
  await expect(site.status).toHaveAttribute("data-state", "working");
  await expect(site.status).toHaveText("Setting up the board…");
  allow();
  await expect(site.status).toHaveAttribute("data-state", "solved");
});

function withResolvers() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

test("a module that cannot be loaded gets a sentence", async ({ site, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("./#game=cops");
  await expect(site.status).toHaveAttribute("data-state", "error");
  await expect(site.status).toContainText("could not start");
});

test("play goes on during a solve, and Stop keeps what is proven", async ({ site, page }) => {
  await page.goto(`./${SLOW}`);
  await expect(site.board).toHaveAttribute("data-transform", /scale/);
  await site.click(0, 1);
  await expect(site.prompt).toContainText("once the solver has finished");
  await expect(site.status).toHaveAttribute("data-state", "working");
  await expect(site.status).not.toHaveAttribute("data-answer");
  await expect(page.getByRole("progressbar")).toBeVisible();

  await site.button("Stop").click();
  await expect(site.status).toHaveAttribute("data-state", "bounded");
  expect(await site.answer()).toMatchObject({ status: "bounded", value: null, upper: null });
  await expect(site.position).toContainText("the robber on 483.");
  await expect.poll(() => page.workers().length).toBe(0);
  await site.button("Solve again").click();
  await expect(site.status).toHaveAttribute("data-state", "working");
});

test("progress shows a rising bound, and the verdict comes before the table", async ({ site, page }) => {
  await page.addInitScript(() => {
    window.seen = [];
    const note = () => window.seen.push(document.querySelector(".verdict")?.textContent ?? "");
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await site.open("#graph=grid-26x26&cops=2");
  expect((await site.answer()).value).toBe(25);
  const seen = await page.evaluate(() => window.seen);
  expect(seen.some((text) => /^Solving.*at least \d+ round/.test(text))).toBe(true);
  expect(seen.some((text) => /^Proven.*Rating every move/.test(text))).toBe(true);
});

test("an answer never lands on a changed board", async ({ site, page }) => {
  await site.open("#graph=path-9");
  await page.evaluate((fragment) => (location.hash = fragment), SLOW);
  await expect(site.status).not.toHaveAttribute("data-answer");
  await page.evaluate(() => (location.hash = "#graph=cycle-13"));
  await site.settled();
  expect((await site.answer()).value).toBe(3);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a game too large to solve says why, and can still be played", async ({ site }) => {
  await site.open("#graph=grid-20x20&cops=5&you=evader");
  await expect(site.status).toHaveAttribute("data-state", "error");
  await expect(site.status).toContainText("Use fewer cops or a smaller board");
  await expect(site.prompt).toContainText("Choose where the robber starts.");
});

test("a worker that fails is reported and restarted", async ({ site, page }) => {
  await site.open("#graph=petersen");
  // The verdict's proof is found by a worker of its own, which then ends.
  await expect(site.button("Why?")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
  await page
    .workers()
    .at(-1)
    .evaluate(
      () =>
        void setTimeout(() => {
          throw new Error("Out of order.");
        }),
    );
  await expect(site.notice).toContainText("The solver failed and was restarted.");
  await site.playByHints();
  await expect(site.prompt).toContainText("You caught him in 1 round.");
});

test("a worker that cannot start gives an error, until it can", async ({ site, page }) => {
  await page.addInitScript(() => {
    window.isBroken = true;
    window.Worker = class extends Worker {
      constructor(script, options) {
        super(window.isBroken ? "no-such-script.js" : script, options);
      }
    };
  });
  await page.goto("./#graph=petersen");
  await expect(site.status).toContainText("The solver failed twice.");
  await page.evaluate(() => (window.isBroken = false));
  await site.button("Solve again").click();
  await site.settled();
  await expect(site.status).toContainText("the cop number is 3");
});

test("the npm package solves in a browser's worker", async ({ page, baseURL }) => {
  await page
    .context()
    .route("**/pkg/*", (route) => route.fulfill({ path: `pkg/${route.request().url().split("/").pop()}` }));
  await page.goto("./#game=cops");
  const answer = await page.evaluate(async (address) => {
    const { solveInWorker } = await import(address);
    return solveInWorker({ board: "robertson", game: { kind: "cops" } });
  }, `${baseURL}pkg/index.js`);
  expect(answer).toMatchObject({ status: "solved", cop_number: 4, value: 2 });
});
