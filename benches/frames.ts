// Frame times of the illustrated look, while the computer plays both sides of each game. "Main thread" is
// the processor time that it uses in an average frame.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "../scripts/browser.ts";

const GAMES = {
  town: "graph=grid-10x12&cops=2&robber=drunk",
  night: "graph=harbour&cops=1&robber=drunk&visible=false&seconds=1",
  fog: "game=search&graph=courtyard&seconds=1",
  torch: "game=track",
  museum: "game=patrol&seconds=1",
};
const SCREENS = {
  desktop: { viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1 },
  phone: { viewport: { width: 375, height: 667 }, deviceScaleFactor: 2 },
};
const FRAMES = 240;

/**
 * Runs in the page. Returns the median and the 95th percentile of the time between frames. The keyboard's cursor moves in
 * every frame, so that the board is painted in every frame.
 */
async function measure(count: number): Promise<number[]> {
  const [board, frames] = [document.querySelector("[role=application]"), [] as number[]];
  for (let [frame, last] = [0, await new Promise(requestAnimationFrame)]; frame < count; frame++) {
    board?.dispatchEvent(new FocusEvent("blur"));
    board?.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  frames.sort((one, other) => one - other);
  return [0.5, 0.95].map((share) => frames[Math.floor(share * count)] ?? 0);
}

const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findBrowser() });
const row = (name: string, cells: string[]) =>
  console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(16)).join(""));
row(
  "milliseconds a frame",
  Object.keys(SCREENS).flatMap((screen) => [`${screen} median`, "95%", "main thread"]),
);
for (const [name, game] of Object.entries(GAMES)) {
  const times: number[] = [];
  for (const screen of Object.values(SCREENS)) {
    const page = await browser.newPage({ ...screen, serviceWorkers: "block" });
    await page.goto(`${server.resolvedUrls?.local[0] ?? ""}#${game}&you=watch`);
    await page.locator("[data-state=solved], [data-state=bounded]").waitFor({ state: "attached" });
    await page.locator(`[data-scenery=${name}] [data-transform*=scale]`).waitFor();
    await page.waitForTimeout(2000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    times.push(...(await page.evaluate(measure, FRAMES)));
    const { metrics } = await devtools.send("Performance.getMetrics");
    times.push((1000 * (metrics.find((metric) => metric.name === "TaskDuration")?.value ?? NaN)) / FRAMES);
    await page.close();
  }
  row(
    name,
    times.map((time) => time.toFixed(1)),
  );
}
await browser.close();
await server.close();
