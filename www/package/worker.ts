// The worker's side of `solveInWorker`.
import { initSync, solve } from "./bindings.js";
import type { Job, News } from "./threads.js";

function work({ module, scenario, reports }: Job, tell: (news: News) => void): void {
  initSync({ module });
  tell({ answer: solve(scenario, reports ? (best: string) => tell({ best }) : undefined) });
}

if (typeof postMessage === "function") {
  addEventListener("message", ({ data }: MessageEvent<Job>) => work(data, (news) => postMessage(news)));
} else {
  const { parentPort } = process.getBuiltinModule("node:worker_threads");
  parentPort?.on("message", (job: Job) => work(job, (news) => parentPort.postMessage(news)));
}
