// One solve in one worker, which is Node's or the browser's.

export interface Job {
  module: WebAssembly.Module;
  scenario: string;
  reports: boolean;
}

export type News = { best: string } | { answer: string };

interface Thread {
  postMessage(job: Job): void;
  terminate(): unknown;
}

function startThread(onNews: (news: News) => void, onError: (error: unknown) => void): Thread {
  if (typeof Worker === "undefined") {
    const { Worker: NodeWorker } = process.getBuiltinModule("node:worker_threads");
    // Spelled out, so that no bundler takes it for an asset. The caller's flags, such as --eval, do not suit a file.
    const address = import.meta.url.replace(/[^/]*$/, "worker.js");
    return new NodeWorker(new URL(address), { execArgv: [] }).on("message", onNews).on("error", onError);
  }
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<News>) => onNews(data);
  worker.onerror = ({ message }) => onError(new Error(message || "The worker could not be started."));
  return worker;
}

export async function runInWorker(
  module: Promise<WebAssembly.Module>,
  scenario: string,
  onProgress?: (best: string) => void,
  signal?: AbortSignal,
): Promise<string> {
  const [ended, threads] = [new AbortController(), [] as Thread[]];
  try {
    return await new Promise<string>((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason as Error), { signal: ended.signal });
      const thread = startThread((news) => {
        if (signal?.aborted || ended.signal.aborted) return;
        try {
          if ("answer" in news) resolve(news.answer);
          else onProgress?.(news.best);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      }, reject);
      threads.push(thread);
      module.then((module) => thread.postMessage({ module, scenario, reports: !!onProgress })).catch(reject);
    });
  } finally {
    ended.abort();
    for (const thread of threads) thread.terminate();
  }
}
