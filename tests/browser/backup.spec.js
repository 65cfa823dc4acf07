// Keeping boards and progress: persistent storage, and the backup file.
import { readFileSync } from "node:fs";
import { expect, test } from "./site.js";

const FIXTURE = readFileSync("tests/fixtures/v1/backup.json", "utf8");
const { items: ITEMS, ...HEADER } = JSON.parse(FIXTURE);

const section = ({ page }) => page.getByRole("region", { name: "Backup" });
const stored = ({ page }) => page.evaluate(() => ({ ...localStorage }));
const prefixed = (items) =>
  Object.fromEntries(Object.entries(items).map(([key, item]) => [`pursuit-lab:${key}`, item]));
const writeStorage = ({ page }, items) =>
  page.evaluate((items) => void Object.assign(localStorage, items), prefixed(items));

async function restore(site, content) {
  const chooser = site.page.waitForEvent("filechooser");
  await site.button("Restore a backup").click();
  await (await chooser).setFiles({ name: "backup.json", mimeType: "", buffer: Buffer.from(content) });
}

test("a backup brings back all boards and progress after the storage is deleted", async ({ site, page }) => {
  await site.open("#graph=path-3");
  await writeStorage(site, ITEMS);
  await site.edit();
  await site.clickAt([1, 1]);
  await site.button("Open").click();
  const [before, download] = [await stored(site), page.waitForEvent("download")];
  await site.button("Save a backup").click();
  const content = readFileSync(await (await download).path());
  expect(JSON.parse(content)).toMatchObject({ ...HEADER, items: ITEMS });

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await site.open("#learn");
  await expect(site.button("Save a backup")).toBeDisabled();
  await restore(site, content);
  await expect(section(site)).toContainText("Added 4 boards and 2 finished lessons or puzzles.");
  await site.expectStoredProgress();
  expect(await stored(site)).toEqual(before);
});

test("a backup of version 1 is restored beside what is stored, and only once", async ({ site, page }) => {
  await site.open();
  const yard = { ...JSON.parse(ITEMS["board:yard"]), saved: 1797811300000 };
  yard.scenario.map[1] = "...";
  const own = { "board:yard": JSON.stringify(yard), "board:newer": "damaged", "done:puzzle:pincer": "{}" };
  await writeStorage(site, own);
  await site.button("Open").click();
  await restore(site, FIXTURE);
  await expect(section(site)).toContainText("Added 3 boards and 1 finished lesson or puzzle.");
  const after = await stored(site);
  expect(after).toMatchObject(prefixed(own));
  expect(Object.values(after)).toContain(ITEMS["board:newer"]);

  await restore(site, FIXTURE);
  await expect(section(site)).toContainText("Everything in this backup is here already.");
  expect(await stored(site)).toEqual(after);
  await site.button("Open Yard 2").click();
  expect((await site.scenario()).map).toEqual(["...", ".#.", "..."]);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a bad file is refused with the reason, and changes nothing", async ({ site }) => {
  await site.open();
  await site.button("Open").click();
  const changed = (changes) => JSON.stringify({ ...HEADER, items: ITEMS, ...changes });
  for (const [content, reason] of [
    ["a-b, b-c", "not a backup"],
    [FIXTURE.slice(0, -40), "damaged"],
    ["null", "not a backup"],
    [changed({ version: 2 }), "newer version"],
    [changed({ items: { ...ITEMS, "board:last": 7 } }), "damaged"],
    ['{"board":"path-3","game":{"kind":"cops"}}', "not a backup"],
    [changed({ items: { ...ITEMS, other: "" } }), "damaged"],
    [FIXTURE.padEnd(2 ** 25 + 1), "The limit is 32 MB."],
    [changed({ items: null }), "damaged"],
  ]) {
    await restore(site, content);
    await expect(section(site).getByRole("alert")).toContainText(reason);
  }
  expect(await stored(site)).toEqual({});
});

test("a backup that does not fit says how far it got", async ({ site }) => {
  await site.open();
  await site.button("Open").click();
  await restore(site, JSON.stringify({ ...HEADER, items: { ...ITEMS, "board:huge": "x".repeat(6e6) } }));
  await expect(section(site).getByRole("alert")).toContainText(/not everything was restored. Added 3 boards/);
});

for (const isGranted of [true, false]) {
  test(`the first save asks for persistent storage, which is ${isGranted ? "granted" : "refused"}`, async ({
    site,
    page,
  }) => {
    await page.addInitScript((isGranted) => {
      window.requests = 0;
      navigator.storage.persist = async () => ++window.requests > 0 && isGranted;
    }, isGranted);
    await site.open("#graph=path-3");
    await site.edit();
    expect(await page.evaluate(() => window.requests)).toBe(0);
    await site.clickAt([1, 1]);
    await expect.poll(() => page.evaluate(() => window.requests)).toBe(1);
    for (const dialog of ["Open", "Learn"]) {
      await site.button(dialog).click();
      await expect(section(site)).toContainText(
        isGranted ? "A backup is one file" : "This browser may delete",
      );
      await site.press("Escape");
    }
  });
}
