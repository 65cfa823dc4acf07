import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, linkTo, test } from "./site.js";

const GRAPHML = `<graphml><key id="l" attr.name="label"/><graph><node id="a"><data key="l">Café</data></node>
<node id="b"/><edge source="a" target="b"/><edge source="b" target="b"/></graph></graphml>`;

async function pick(site, name, content) {
  await site.button("Open").click();
  await site.page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}

function drop(site, files) {
  return site.page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

test("a picked file is described and saved, and a bad one changes nothing", async ({ site, page }) => {
  await site.open();
  await pick(site, "town.txt", Buffer.from(`\ufeff${GRAPHML}`, "utf16le"));
  await expect(site.notice).toContainText("Read GraphML: 2 nodes, 1 edge; 1 loop dropped.");
  await drop(site, { "cut.dot": "graph {\n a -- b\n c --" });
  await expect(site.notice).toContainText(/cut.dot could not be opened.*line 3.*cut short/);
  await drop(site, { "huge.col": "p edge 4000000000 1" });
  await expect(site.notice).toContainText("the limit is 1000000");
  await page.reload();
  expect((await site.scenario()).graph.labels).toEqual(["Café", "b"]);
  await site.button("Open").click();
  await expect(site.button("Open town")).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("text that is pasted on the page is read, and a graph leaves tracking", async ({ site, page }) => {
  await site.open("#game=track");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a-b, b-c");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(site.notice).toContainText("Tracking needs a map");
  await expect(site.status).toContainText("1 cop catches");
});

test("a file of many graphs is paged through, past a bad one", async ({ site, page }) => {
  await site.open();
  await drop(site, { "all.g6": "Bw\nC\nIheA@GUAo\n" });
  await expect(page.getByText("of 3 in all.g6")).toBeVisible();
  await site.button("Next board").click();
  await expect(site.notice).toContainText("Line 2:");
  await site.button("Next board").click();
  await expect(site.status).toContainText("the cop number is 3");
  await site.pickBoard("Cycle");
  await expect(site.button("Next board")).toBeHidden();
});

test("a ROS map's two files are dropped together", async ({ site }) => {
  const files = {
    "lab.pgm": "P2 3 2 255 254 254 0 254 205 254",
    "lab.yaml": "image: lab.pgm\nfree_thresh: 0.196",
  };
  await site.open();
  await drop(site, { "lab.yaml": files["lab.yaml"] });
  await expect(site.notice).toContainText("needs its picture, lab.pgm");
  await drop(site, files);
  await expect(site.notice).toContainText("Read a ROS map: 3 by 2 cells.");
  expect((await site.scenario()).map).toEqual(["..#", ".#."]);
});

for (const type of ["png", "jpeg"]) {
  test(`a floor plan as ${type} gets a threshold and a size`, async ({ site, page }) => {
    await site.open("#game=track");
    const address = await page.evaluate((type) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 600, height: 300 });
      const context = canvas.getContext("2d");
      for (const [fillStyle, ...box] of [
        ["white", 0, 0, 600, 300],
        ["black", 240, 0, 6, 200],
        ["#aaa", 500, 200, 100, 100],
      ])
        Object.assign(context, { fillStyle }).fillRect(...box);
      return canvas.toDataURL(`image/${type}`);
    }, type);
    await pick(site, "plan", Buffer.from(address.split(",")[1], "base64"));
    await page.getByRole("slider", { name: "Wall if darker than" }).fill("80");
    await page.getByRole("spinbutton", { name: "Cells across" }).fill("6");
    await site.press("Tab");
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await site.button("Use this map").click();
    await expect(site.notice).toContainText("600 by 300, resampled to 6 by 3 cells");
    expect((await site.scenario()).map).toEqual(["..#...", "..#...", ".....#"]);
  });
}

async function exportFile(site, name) {
  // Chromium drops a page's eleventh download within one second.
  await site.page.waitForTimeout(120);
  const [download] = await Promise.all([site.page.waitForEvent("download"), site.button(name).click()]);
  return readFileSync(await download.path(), "latin1");
}

test("the position, the board and the tables are exported, with labels as text", async ({ site, page }) => {
  const graph = {
    nodes: 4,
    edges: [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
    labels: ["<b>", "a_b%", "=1+1", '"'],
  };
  await site.open(linkTo({ graph, game: { kind: "cops" }, play: { moves: ["c1:0", "r:3"] } }));
  await site.button("Move values").click();
  await site.button("Hint").click();
  await expect(site.prompt).toContainText("Hint:");
  await site.button("Export").click();
  for (const [name, parts] of Object.entries({
    SVG: ["&lt;b&gt;", "a best move", "#1f5fd6", "/some/sub/path/#s="],
    TikZ: ["{a\\_b\\%}", "a best move", `% ${page.url()}`],
    PNG: ["PNG\r\n"],
    Scenario: ['"moves":["c1:0","r:3"]'],
    "Edge list": ['=1+1\t""""'],
    GraphML: ["&quot;"],
    DOT: ['label="\\""'],
    graph6: ["Ch\n"],
    sparse6: [":Cdv\n"],
    digraph6: ["&C"],
    "Strategy as CSV": ["<b>,'=1+1,3,a_b%"],
    "Values as JSON": ['{"cop_1":"<b>","robber":"=1+1","rounds":3}'],
  })) {
    const content = await exportFile(site, name);
    for (const part of parts) expect(content, name).toContain(part);
  }
  await page.getByRole("checkbox", { name: "Black and white" }).check();
  expect(await exportFile(site, "SVG")).not.toContain("#1f5fd6");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the PNG export shows the same picture as the SVG", async ({ site, page }) => {
  const start = "&pursuer=[18,12]&evader=[8,13]&no_go=[[1,1,5,5]]";
  for (const link of [`#graph=corner-20&game=track${start}`, "#game=patrol&seconds=0.2"]) {
    await site.open(link);
    await site.button("Export").click();
    const files = [];
    for (const [name, type] of [
      ["SVG", "image/svg+xml"],
      ["PNG", "image/png"],
    ]) {
      const [download] = await Promise.all([page.waitForEvent("download"), site.button(name).click()]);
      files.push(`data:${type};base64,${readFileSync(await download.path(), "base64")}`);
    }
    const [svg, png] = await page.evaluate(
      (sources) =>
        Promise.all(
          sources.map(async (src) => {
            const image = Object.assign(new Image(), { src });
            await image.decode();
            // Both are drawn large first, so that thin lines are averaged alike.
            const [large, small] = [1024, 32].map((side) => new OffscreenCanvas(side, side).getContext("2d"));
            large.drawImage(image, 0, 0, 1024, 1024);
            small.imageSmoothingQuality = "high";
            small.drawImage(large.canvas, 0, 0, 32, 32);
            return [...small.getImageData(0, 0, 32, 32).data];
          }),
        ),
      files,
    );
    expect(Math.min(...png), link).toBeLessThan(200);
    expect(Math.max(...png.map((value, index) => Math.abs(value - svg[index]))), link).toBeLessThan(25);
    await site.press("Escape");
  }
});

for (const [game, shown, columns] of [
  ["search", "<svg", "move,searcher_1"],
  ["track", "tracked for ever", "round,pursuer_x"],
  ["patrol", "best attack caught", "from,to,probability"],
]) {
  test(`${game} exports its overlay and its strategy`, async ({ site }) => {
    await site.open(`#game=${game}`);
    if (game === "track") await expect(site.page.getByRole("list", { name: "Legend" })).toContainText(shown);
    await site.button("Export").click();
    expect(await exportFile(site, "SVG")).toContain(shown);
    expect(await exportFile(site, "Strategy as CSV")).toContain(columns);
  });
}

test("a text with two readings is shown both ways, and the chosen one is solved", async ({ site, page }) => {
  await site.open("#graph=path-9");
  await site.button("Open").click();
  const pasted = page.getByRole("textbox", { name: "Graph or map" });
  await pasted.fill("4 3\n1 2\n2 3\n1 4");
  await site.button("Read the text").click();
  const choice = page.getByRole("dialog", { name: "Which graph is meant?" });
  await expect(choice.locator(".format-choices button")).toHaveText([
    /^As an edge list\s*4 nodes, 4 edges$/,
    /^As an edge list below its size\s*4 nodes, 3 edges$/,
  ]);
  const pictures = await choice.locator("img").evaluateAll((all) => all.map(({ src }) => src));
  expect(new Set(pictures).size).toBe(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.keyboard.press("Escape");
  await expect(choice).toBeHidden();
  await expect(pasted).toHaveValue("4 3\n1 2\n2 3\n1 4");
  expect((await site.scenario()).board).toBe("path-9");

  await site.button("Read the text").click();
  await choice.getByRole("button", { name: /below its size/ }).click();
  await expect(site.notice).toContainText("Read an edge list below its size: 4 nodes, 3 edges.");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(site.status).toContainText("1 cop catches");

  await drop(site, { "class.csv": "Pupil,Friend\nAnn,Bo\nBo,Cy" });
  await expect(choice).toContainText("class.csv can be read in 2 ways");
  await choice.getByRole("button", { name: /below a header/ }).click();
  await expect.poll(async () => (await site.scenario()).graph.labels).toEqual(["Ann", "Bo", "Cy"]);
});

test("a link opens with a full stop after it, and with a textbook's name for its board", async ({
  site,
  page,
}) => {
  await site.open("#graph=C7).");
  await expect(site.status).toContainText("the cop number is 2");
  expect((await site.scenario()).board).toBe("cycle-7");
  await page.goto("./#learn.");
  await expect(page.getByRole("main")).toContainText("Lessons");
});
