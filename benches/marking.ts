// How long the built page takes to mark 200 results of ten tasks, and the longest that its main thread is busy meanwhile.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "../scripts/browser.ts";

const STUDENTS = 200;

interface SampleClass {
  WEEK: { id: string };
  resultOf: (name: string, changes: object) => object;
  resultLink: (result: object) => string;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and of processor time. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

// The browser tests' class, which is plain JavaScript.
const sample = new URL("../tests/browser/sample-class.js", import.meta.url).href;
const { WEEK, resultOf, resultLink } = (await import(sample)) as SampleClass;
const chat = Array.from({ length: STUDENTS }, (_, index) =>
  resultLink(resultOf(`Student ${index}`, { 0: { number: 1 + (index % 3) }, 1: { hints: index % 4 } })),
).join("\n");

const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ serviceWorkers: "block" });
const row = (name: string, cells: string[]) =>
  console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(18)).join(""));

/** The trace gives a task's processor time too, which other programs on the machine do not stretch. */
async function measure(name: string, action: () => Promise<unknown>): Promise<void> {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  const began = performance.now();
  await action();
  await page.waitForFunction((count) => document.querySelector("tbody")?.rows.length === count, STUDENTS);
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
  const whole = performance.now() - began;
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as {
    traceEvents: TraceEvent[];
  };
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const main = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf);
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && main.includes(threadOf(event)));
  const longest = (field: "dur" | "tdur") =>
    tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
  row(
    name,
    [whole, longest("dur"), longest("tdur")].map((time) => time.toFixed(0)),
  );
}

await page.addInitScript(
  `localStorage.setItem("pursuit-lab:assignment:${WEEK.id}", ${JSON.stringify(JSON.stringify(WEEK))})`,
);
await page.goto(`${server.resolvedUrls?.local[0] ?? ""}#mark=${WEEK.id}`, { waitUntil: "networkidle" });
row("milliseconds", ["in all", "longest task", "processor time"]);
await measure("paste and mark", () =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, chat),
);
await measure("sort by total", () => page.locator("thead button").last().dispatchEvent("click"));
await measure("open an answer", () => page.locator("button.sign").first().dispatchEvent("click"));
await browser.close();
await server.close();
