// Hints, the way back to a mistake, the review, the target's escape, proofs, and the controls of a watched game.
import AxeBuilder from "@axe-core/playwright";
import { expect, linkTo, test } from "./site.js";

const WHY_THIS_MOVE = "Why? Explain the hint";
const marks = (site, kind) => site.page.locator(`.annotations ${kind}`);

/** One cop on a path, who can catch the robber in four rounds from the given position. */
const onPath = (moves, brief) =>
  linkTo({
    board: "path-9",
    game: { kind: "cops", cops: 1 },
    play: { moves: ["c1:4", "r:8", ...moves] },
    brief: { given: 2, ...brief },
  });
/** It wastes two rounds by a step back, and later one by staying. */
const SLOW_GAME = [3, 4, 5, 5, 6, 7].flatMap((node) => [`c1:${node}`, "r:8"]).concat("c1:8");
/** The searcher walks into one branch of a star of three paths, and lets the fog back into the one behind. */
const lostSearch = (brief) =>
  linkTo({
    graph: { nodes: 7, edges: [0, 1, 0, 3, 0, 5].map((from, index) => [from, index + 1]) },
    game: { kind: "search", start: [1] },
    play: { moves: ["fog", "s1:0", "s1:3", "s1:4"] },
    brief,
  });

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include(".prompt").include(".board").analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
}

test("a hint tells the piece, then the move, then the reason", async ({ site }) => {
  const game = { kind: "cops", cops: 2 };
  await site.open(linkTo({ board: "cycle-8", game, play: { moves: ["c1:0", "c2:4", "r:2"] } }));
  await site.button("Hint").click();
  await expect(site.prompt).toContainText("Hint: start with the marked piece.");
  await expect(site.prompt.locator(".spoken")).toHaveText("Cop 1.");
  await expect(marks(site, ".ring")).toHaveCount(1);
  await site.button("Where?").click();
  await expect(site.prompt.locator(".spoken")).toHaveText("Cop 1 to 1.");
  await site.button(WHY_THIS_MOVE).click();
  await expect(site.prompt).toContainText("leaves him no safe move.");
  await expect(marks(site, ".cross")).toHaveCount(1);
  await site.click(1);
  await expect(site.prompt).not.toContainText("safe move");
  await expect(marks(site, "g")).toHaveCount(0);
});

for (const [fragment, reason] of [
  [onPath([]), "Any other move costs at least 1 round."],
  ["#graph=path-7&game=search&start=[1]", "It shrinks the fog from 4 spots to 3."],
  ["#graph=corner-12&game=track&pursuer=[3,1]&evader=[5,5]&you=evader", "of the shadow."],
]) {
  test(`a single piece needs no first step, and is told: ${reason}`, async ({ site }) => {
    await site.open(fragment);
    await site.phase();
    await site.button("Hint").click();
    await expect(site.prompt).toContainText("Hint: go to the marked spot.");
    await site.button(WHY_THIS_MOVE).click();
    await expect(site.prompt).toContainText(reason);
  });
}

test("the first two steps of a hint need only the starter", async ({ site, page }) => {
  await page.route("**/bindings_bg*.wasm", (route) => route.abort());
  await site.open("#graph=grid-3x4");
  await site.playByHints();
  await expect(site.prompt).toContainText("You caught him in 2 rounds.");
  await site.button("Play again").click();
  await site.askForMove();
  await site.button(WHY_THIS_MOVE).click();
  await expect(site.prompt).toContainText("could not be loaded");
});

test("par is out of reach at once, and the way back leads to the first mistake", async ({ site }) => {
  await site.open(onPath([], { goal: "catch", par: 4 }));
  await site.click(5);
  await site.phase();
  await expect(site.button("Back to my first mistake")).toBeHidden();
  await site.click(4);
  await expect(site.prompt).toContainText(
    /Par \(\d rounds\) is out of reach\. That move cost you 2 rounds\./,
  );
  await site.click(3);
  await site.button("Back to my first mistake").click();
  await expect(site.position).toContainText("The cop on 5,");
  await expect(site.prompt).not.toContainText("out of reach");
  await site.click(6, 7, 8);
  await expect(site.prompt).toHaveAttribute("data-phase", "over");
  await expect(site.button("Review")).toBeHidden();
});

test("a review goes through each mistake, rates new tries, and loses nothing", async ({ site, page }) => {
  await site.open(onPath(SLOW_GAME));
  await site.button("Review").click();
  await expect(site.prompt).toContainText("Mistake 1 of 2: it cost 2 rounds.");
  await expect(site.prompt).toContainText("You played: the cop to 3. Better: the cop to 5.");
  await expect(site.position).toContainText("The cop on 4,");
  await expect(marks(site, ".arrow.bad")).toHaveCount(1);
  await expect(marks(site, ".arrow.good")).toHaveCount(1);
  await expect(site.button("Try again")).toBeFocused();
  await expectAccessible(page);

  await site.button("Try again").click();
  await expect(marks(site, "g")).toHaveCount(0);
  await site.click(4, 4);
  await expect(site.prompt).toContainText("Not that one: it cost 1 round.");
  await site.click(5);
  await expect(site.prompt).toContainText("Right!");

  await site.button("Next").click();
  await expect(site.prompt).toContainText("Mistake 2 of 2: it cost 1 round.");
  await expect(site.prompt).toContainText("The ✓ move cuts his safe moves from 2 to 1.");
  await expect(site.button("Next")).toBeDisabled();
  await site.button("Previous").click();
  await expect(site.prompt).toContainText("Mistake 1 of 2");
  await site.button("Close").click();
  await expect(site.prompt).toContainText("You caught him in 7 rounds.");
  await expect
    .poll(async () => (await site.scenario()).play)
    .toEqual({ moves: ["c1:4", "r:8", ...SLOW_GAME] });

  await site.button("Review").click();
  await site.button("Try again").click();
  await site.click(5);
  await site.button("Play on").click();
  await site.click(6, 7, 8);
  await expect(site.prompt).toContainText("You caught him in 4 rounds.");
});

test("a failed search replays how the target got away", async ({ site, page }) => {
  await site.open(lostSearch());
  await site.button("Show how he got away").click();
  await expect(site.prompt).toContainText("He could have started here.");
  await expect(site.position).toContainText("The searcher on 1.");
  await expect(site.prompt).toContainText("Move 1:");
  await site.button("Skip").click();
  await expect(site.prompt).toContainText(/His route: (6, )?5, 0/);
  await expect(site.position).toContainText("The searcher on 4.");
  await expectAccessible(page);
  await site.button("Close").click();
  expect(await site.phase()).toBe("person");
});

test("a verdict shows its proof on the board, if it has a short one", async ({ site, page }) => {
  await site.open("#graph=dodecahedron");
  await site.button("Why?").click();
  await expect(site.prompt).toContainText("Every spot has at least 3 ways out.");
  await site.button("Next").click();
  await expect(site.prompt).toContainText("So 2 cops cannot cover all 3.");

  await site.open("#graph=cycle-6&cops=1");
  await site.button("Why?").click();
  await expect(site.prompt).toContainText("he runs round this loop of 6.");
  await expect(marks(site, ".ring")).toHaveCount(6);

  await site.open("#graph=path-5");
  await site.button("Why?").click();
  await site.button("Next").click();
  await expect(marks(site, ".label")).toHaveText(["1", "2", "3", "4"]);

  // Dismantling proves nothing about a faster robber.
  await site.open("#graph=path-5&robber_speed=2");
  await expect(marks(site, "g")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(site.button("Why?")).toBeHidden();
});

test("hints lead to a patrol route that works", async ({ site }) => {
  const targets = [0, 4].map((node) => ({ node, time: 8 }));
  const game = { kind: "patrol", method: "route", targets };
  await site.open(linkTo({ board: "path-6", game, play: { you: "pursuer" } }));
  await site.click(0, 5);
  await site.button("Hint").click();
  await expect(site.prompt).toContainText("You leave it for 10 turns, and a thief needs only 8.");
  await site.button("Where?").click();
  await expect(site.prompt).toContainText("Hint: take back your last stop.");
  await expect(site.prompt.locator(".spoken")).toHaveText("Marked: 4.");
});

test("a watched game has a speed and a skip", async ({ site }) => {
  await site.open("#graph=path-200&you=watch");
  await site.button("Speed 1×").click();
  await expect(site.button("Speed 2×")).toBeVisible();
  await site.button("Skip").click();
  await expect(site.prompt).toContainText("The robber was caught in 100 rounds.");
  await site.open("#graph=cycle-30&cops=1&you=watch");
  await site.button("Skip").click();
  await expect(site.prompt).toContainText("The robber got away.");
});

test("Undo after a new game brings the last one back", async ({ site }) => {
  await site.open(onPath(SLOW_GAME));
  await site.button("Play again").click();
  await expect(site.prompt).toContainText("Undo brings the last game back.");
  await site.button("Undo").click();
  await expect(site.prompt).toContainText("You caught him in 7 rounds.");
});

test("help obeys the brief", async ({ site, page }) => {
  const reopen = async (link) => {
    await page.goto("about:blank");
    await site.open(link);
    await site.phase();
  };
  await reopen(onPath(SLOW_GAME.slice(0, 2), { lock: ["undo"] }));
  await expect(site.prompt).toContainText("That move cost you 2 rounds.");
  await site.askForMove();
  await site.button(WHY_THIS_MOVE).click();
  await expect(site.prompt).toContainText("Any other move");
  await site.click(4);
  for (const name of ["Back to my first mistake", "Review my mistakes so far"])
    await expect(site.button(name)).toBeHidden();

  await reopen(onPath(SLOW_GAME, { lock: ["undo"] }));
  await expect(site.button("Why?")).toBeVisible();
  await expect(site.button("Review")).toBeHidden();
  await site.button("Play again").click();
  await site.board.press("u");
  await expect(site.position).toContainText("The cop on 4,");

  await reopen(lostSearch({ hide: ["hints"] }));
  for (const name of ["Hint", "Show how he got away", "Back to my first mistake"])
    await expect(site.button(name)).toBeHidden();
  await expect(site.prompt).not.toContainText(/out of reach|no longer/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 } });

  test("the prompt keeps its height and one row of buttons, whatever help is on offer", async ({
    site,
    page,
  }) => {
    const unclearable = {
      board: "cycle-7",
      game: { kind: "search", start: [3] },
      play: { moves: ["fog", ...Array(22).fill("end")] },
    };
    const heights = new Set();
    for (const [link, offer] of [
      [onPath([]), "Hint"],
      [onPath(SLOW_GAME), "Review"],
      [lostSearch(), "Back to my first mistake"],
      [linkTo(unclearable), "Show how he got away"],
    ]) {
      await page.goto("about:blank");
      await site.open(link);
      await expect(site.button(offer)).toBeVisible();
      await page.evaluate(() => document.fonts.ready);
      heights.add(Math.round((await site.prompt.boundingBox()).height));
      const spills = (buttons) => buttons.some((button) => button.scrollWidth > button.clientWidth);
      expect(await site.prompt.getByRole("button").evaluateAll(spills), offer).toBe(false);
    }
    expect([...heights]).toHaveLength(1);
  });
});
