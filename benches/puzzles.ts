// The time from following a link to a generated puzzle until that puzzle is on the page.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "../scripts/browser.ts";

const SEEDS = 20;
const DIFFICULTIES = [1, 2, 3, 4, 5];

/** Runs in the page. The link is replaced by the puzzle's scenario once that is open. */
async function measure(link: string): Promise<number> {
  const start = performance.now();
  location.hash = link;
  while (location.hash === link) await new Promise((done) => setTimeout(done, 5));
  return performance.now() - start;
}

const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ serviceWorkers: "block", reducedMotion: "reduce" });
await page.goto(`${server.resolvedUrls?.local[0] ?? ""}#puzzle=cops-1-0`);
await page.locator(".goal").waitFor();
console.log("median and worst milliseconds, for each difficulty");
for (const game of ["cops", "search", "track", "patrol"]) {
  const cells: string[] = [];
  for (const difficulty of DIFFICULTIES) {
    const times: number[] = [];
    for (let seed = 1; seed <= SEEDS; seed++)
      times.push(Math.round(await page.evaluate(measure, `#puzzle=${game}-${difficulty}-${seed}`)));
    times.sort((one, other) => one - other);
    cells.push(`${times[SEEDS / 2] ?? 0} ${times.at(-1) ?? 0}`.padStart(12));
  }
  console.log(game.padEnd(8) + cells.join(""));
}
await browser.close();
await server.close();
