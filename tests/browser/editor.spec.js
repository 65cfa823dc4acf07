import AxeBuilder from "@axe-core/playwright";
import { expect, linkTo, test } from "./site.js";

const graphOf = async (site) => (await site.scenario()).graph;
const pathWith = (game) =>
  linkTo({
    graph: {
      nodes: 4,
      edges: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      labels: ["a", "b", "c", "d"],
      positions: [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
      ],
    },
    game,
  });

test("a graph is drawn from nothing, the verdict follows, and every step is undone and redone", async ({
  site,
  page,
}) => {
  await site.open();
  await site.button("Open").click();
  await site.button("New graph").click();
  await expect(site.status).toContainText("The board is empty.");
  const square = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  await site.clickAt(square[0]);
  for (const corner of [1, 2, 3]) await site.stroke(square[corner - 1], square[corner]);
  await expect(site.status).toContainText("1 cop catches the robber in 2 rounds.");
  await site.stroke(square[3], square[0]);
  await expect(site.status).toContainText("the cop number is 2");

  await page.mouse.dblclick(...(await site.screenPoint(square[2])));
  await expect(page.getByRole("textbox", { name: "Name" })).toBeFocused();
  await page.keyboard.type("<b>");
  await page.keyboard.press("Enter");
  await site.button("Arrows").click();
  await site.choose("Move");
  await site.stroke([-1.5, -1.5], [1.5, -0.5]);
  await expect(site.prompt).toContainText("Selected: 2 nodes.");
  await site.stroke(square[0], [-1, -0.5]);
  const drawn = await graphOf(site);
  expect(drawn).toMatchObject({ directed: true, labels: ["0", "1", "<b>", "3"] });
  expect(drawn.positions.map(([, y]) => Math.round(2 * y))).toEqual([-1, -1, 2, 2]);
  await site.button("Delete").click();
  expect(await graphOf(site)).toMatchObject({ labels: ["<b>", "3"], edges: [[0, 1]] });

  for (let step = 0; step < 9; step++) await page.keyboard.press("Control+z");
  await expect.poll(async () => (await graphOf(site)).nodes).toBe(0);
  await page.keyboard.press("Control+z");
  await expect(site.button("Undo")).toBeDisabled();
  await expect(page).toHaveURL(/#graph=grid-4x5/);
  for (let step = 0; step < 9; step++) await site.button("Redo").click();
  expect(await graphOf(site)).toEqual(drawn);
  await site.button("Tidy").click();
  await expect.poll(async () => (await graphOf(site)).positions).not.toEqual(drawn.positions);
  await site.button("Play it").click();
  await site.settled();
  await site.click(2);
  await expect(site.position).toContainText("on <b>");
});

for (const [fragment, solves] of [
  ["#graph=grid-3x3", false],
  ["#graph=grid-3x3&game=search&sight=straight", true],
]) {
  test(`moving a node of ${fragment} ${solves ? "solves again" : "starts no solve"}`, async ({
    site,
    page,
  }) => {
    await site.open(fragment);
    await site.edit();
    await site.choose("Move");
    await site.status.evaluate((status) => {
      window.states = [];
      new MutationObserver(() => window.states.push(status.dataset.state)).observe(status, {
        attributes: true,
      });
    });
    await site.stroke([1, 1], [1.3, 1.4]);
    expect((await graphOf(site)).positions[4]).not.toEqual([1, 1]);
    await site.button("Undo").click();
    await site.settled();
    expect((await page.evaluate(() => window.states)).includes("working")).toBe(solves);
  });
}

test("the text and the drawing follow each other, and targets follow their nodes", async ({ site, page }) => {
  await site.open(
    pathWith({
      kind: "patrol",
      targets: [
        { node: 2, time: 2 },
        { node: 3, time: 2 },
      ],
    }),
  );
  await site.edit();
  await site.button("Text").click();
  const pane = page.getByRole("textbox", { name: "Edge list" });
  await expect(pane).toHaveValue("a b\nb c\nc d\n");
  await site.clickAt([0, 0]);
  await site.button("Delete").click();
  await expect(pane).toHaveValue("b c\nc d\n");
  const targets = async () => {
    const { graph, game } = await site.scenario();
    return game.targets.map(({ node }) => graph.labels[node]);
  };
  expect(await targets()).toEqual(["c", "d"]);

  await pane.fill("b c");
  await expect.poll(targets).toEqual(["c"]);
  await pane.fill("b c\nc d\nd e f");
  await expect(page.locator("#pane-help")).toContainText("Line 3 has more than two names");
  await pane.fill("b c\nc d\nd e");
  await expect.poll(targets, "a target outlives the typing").toEqual(["c", "d"]);
  await expect(site.prompt).toContainText("4 nodes, 3 edges.");
  await site.clickAt([1, 0]);
  await site.button("Treasure").click();
  expect(await targets()).toEqual(["c", "d", "b"]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await site.button("Search").click();
  expect((await graphOf(site)).labels).toEqual(["b", "c", "d", "e"]);
  await site.button("Tracking").click();
  await expect(site.notice).toContainText("does not suit");
  await site.button("Patrol").click();
  expect(await targets()).toEqual(["c", "d", "b"]);

  await site.button("Search").click();
  await pane.fill("c d\nd e\ne a");
  await expect(site.prompt).toContainText("4 nodes");
  await expect.poll(async () => (await graphOf(site)).labels).toContain("a");
  await site.button("Tracking").click();
  await site.button("Patrol").click();
  expect(await targets(), "targets follow an edit made in another game").toEqual(["c", "d"]);
  expect((await graphOf(site)).labels).toContain("a");
});

test("text with an error waits in its pane", async ({ site, page }) => {
  await site.open("#graph=path-3");
  await site.edit();
  await site.button("Text").click();
  const pane = page.getByRole("textbox", { name: "Edge list" });
  await pane.fill("a b\nc d e");
  await site.choose("Play");
  await site.edit();
  await expect(pane).toHaveValue("a b\nc d e");
  await expect(page.locator("#pane-help")).toContainText("Line 2");
});

test("a look at another game changes nothing in this one", async ({ site }) => {
  const game = { kind: "track", pursuer: [0, 0], evader: [0, 2], pursuer_speed: 2 };
  await site.open(linkTo({ map: ["....", ".#..", "...."], game }));
  const before = await site.scenario();
  for (const name of ["Patrol", "Search", "Tracking"]) await site.button(name).click();
  expect((await site.scenario()).game).toEqual(before.game);
});

test("keys add, join, move, rename and delete", async ({ site, page }) => {
  await site.open(pathWith({ kind: "cops" }));
  await site.edit();
  await site.board.focus();
  await site.press("Space", "ArrowRight", "ArrowRight", "Enter");
  await expect(page.locator("#cursor")).toHaveText("c, joined to b, d, a");
  await site.press("a", "Shift+ArrowDown", "Shift+ArrowDown", "F2");
  await expect(page.getByRole("textbox", { name: "Name" })).toBeFocused();
  await site.press("e", "Enter", "Escape", "n", "Delete");
  expect(await graphOf(site)).toEqual({
    nodes: 4,
    edges: [
      [0, 1],
      [1, 2],
      [1, 3],
    ],
    labels: ["b", "c", "d", "e"],
    positions: [
      [1, 0],
      [2, 0],
      [3, 0],
      [2, 1.5],
    ],
  });
});

test("walls are painted in a graph game, and a start stays on its cell", async ({ site, page }) => {
  await site.open(linkTo({ map: ["....", "....", "...."], game: { kind: "search", start: [11] } }));
  await site.edit();
  await site.stroke([1, 1], [2, 1]);
  await page.getByRole("spinbutton", { name: "Columns" }).fill("5");
  await site.press("Enter");
  expect(await site.scenario()).toMatchObject({ map: [".....", ".##..", "....."], game: { start: [11] } });
  await site.button("Undo").click();
  expect(await site.scenario()).toMatchObject({ map: ["....", ".##.", "...."], game: { start: [9] } });
  await expect(site.status).toContainText("1 searcher can never clear");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger adds nodes and draws edges", async ({ site, page, context }) => {
    await site.open(pathWith({ kind: "cops" }));
    await site.edit();
    await page.touchscreen.tap(...(await site.screenPoint([1, 1.5])));
    const session = await context.newCDPSession(page);
    for (const [type, at] of [
      ["touchStart", [1, 1.5]],
      ["touchMove", [2, 1]],
      ["touchMove", [3, 0]],
      ["touchEnd"],
    ]) {
      const [x, y] = at ? await site.screenPoint(at) : [];
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: at ? [{ x, y }] : [] });
    }
    await expect.poll(async () => (await graphOf(site)).edges.at(-1)).toEqual([4, 3]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("New leaves the last board saved, and Undo and Redo go between the two", async ({ site, page }) => {
  const savedSizes = () =>
    page.evaluate(() =>
      Object.entries(localStorage)
        .flatMap(([key, entry]) => (key.includes(":board:") ? JSON.parse(entry).scenario.graph.nodes : []))
        .sort(),
    );
  await site.open(pathWith({ kind: "cops" }));
  await site.edit();
  await site.clickAt([1, 1]);
  await site.button("New").click();
  await expect(site.status).toContainText("The board is empty.");
  await site.clickAt([0, 0]);
  await expect.poll(savedSizes).toEqual([1, 5]);
  for (const nodes of ["0 nodes", "5 nodes", "4 nodes"]) {
    await site.button("Undo").click();
    await expect(site.prompt).toContainText(nodes);
  }
  for (const nodes of ["5 nodes", "0 nodes", "1 node"]) {
    await site.button("Redo").click();
    await expect(site.prompt).toContainText(nodes);
  }
  expect(await savedSizes()).toEqual([1, 5]);
});

test("New gives an empty map in place of a map", async ({ site }) => {
  await site.open("#graph=corner-12&game=track");
  await site.edit();
  await site.button("New").click();
  await expect.poll(async () => (await site.scenario()).map?.join("")).toMatch(/^\.+$/);
  await site.button("Undo").click();
  await expect.poll(async () => (await site.scenario()).board).toBe("corner-12");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test("two taps join two nodes, and an arrow is reversed by its button or by a key", async ({
    site,
    page,
  }) => {
    const tap = async (point) => page.touchscreen.tap(...(await site.screenPoint(point)));
    const lastEdge = async () => (await graphOf(site)).edges.at(-1);
    await site.open(pathWith({ kind: "cops" }));
    await site.edit();
    await tap([1, 1]);
    const before = await site.screenPoint([1, 1]);
    await tap([3, 0]);
    await expect(site.prompt).toContainText("Pick another node to join the two.");
    expect(await site.screenPoint([1, 1]), "the board stays still between the taps").toEqual(before);
    await tap([1, 1]);
    await expect.poll(lastEdge).toEqual([3, 4]);

    await expect(site.button("Reverse")).toBeHidden();
    await site.button("Arrows").tap();
    await tap([2, 0.5]);
    await site.button("Reverse").tap();
    await expect.poll(lastEdge).toEqual([4, 3]);

    await site.board.focus();
    await site.press("Escape", "p", " ", "p", "r");
    await expect.poll(lastEdge).toEqual([3, 4]);
    expect((await graphOf(site)).edges).toHaveLength(4);
  });
});
