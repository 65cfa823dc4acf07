// Workers start from scripts that are held in memory, so that a new one needs no server.
import { releaseProxy, type Remote, wrap } from "comlink";
import { memoryBudget } from "../core/device-limits.ts";
import { fullModule, type WasmModule } from "../core/wasm-modules.ts";
import type { FileApi } from "./file-worker.ts";
import type { Progress, SolverApi } from "./solver-worker.ts";
import SolverWorker from "./solver-worker.ts?worker&inline";

export interface Listeners<Report = Progress> {
  onProgress?: (progress: Report) => void;
  /** Called when the worker crashes, after it is terminated. Without this listener, pending requests are rejected. */
  onCrash?: (error: Error) => void;
}

export function startSolverWorker(wasmModule: Promise<WasmModule>, listeners: Listeners = {}): WorkerClient {
  return new WorkerClient<SolverApi>(
    Promise.resolve(new SolverWorker()),
    async (api) => api.load(await wasmModule, memoryBudget),
    listeners,
  );
}

export const importFileWorker = () => import("./file-worker.ts?worker&inline");

export function startFileWorker(): WorkerClient<FileApi> {
  const worker = importFileWorker().then(({ default: FileWorker }) => new FileWorker());
  return new WorkerClient<FileApi>(worker, async (api) => api.load(await fullModule()), {});
}

/** The page's handle on one worker. After `terminate`, its pending requests never settle. */
export class WorkerClient<Api = SolverApi, Report = Progress> {
  readonly #started: Promise<{ worker: Worker; remote: Remote<Api> }>;
  readonly #loaded: Promise<{ remote: Remote<Api> }>;
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #lifetime = new AbortController();

  constructor(
    starting: Promise<Worker>,
    load: (api: Remote<Api>) => Promise<void>,
    listeners: Listeners<Report>,
  ) {
    this.#started = starting.then((worker) => {
      const remote = wrap<Api>(worker);
      this.#listen(worker, listeners);
      return { worker, remote };
    });
    this.#loaded = this.#started.then(async ({ remote }) => {
      await load(remote);
      return { remote };
    });
  }

  #listen(worker: Worker, { onProgress, onCrash }: Listeners<Report>): void {
    // Comlink holds the worker until its proxy is collected, which these listeners would prevent.
    const { signal } = this.#lifetime;
    worker.addEventListener(
      "error",
      (event) => {
        event.preventDefault();
        this.terminate();
        const error = new Error(event.message || "The worker could not be started.");
        for (const notify of onCrash ? [onCrash] : this.#waiting) notify(error);
      },
      { signal },
    );
    worker.addEventListener(
      "message",
      ({ data }: MessageEvent<{ progress?: Report }>) => {
        if (data.progress) onProgress?.(data.progress);
      },
      { signal },
    );
  }

  /** Rejects with what the work threw. */
  request<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T> {
    const outcome = this.#loaded.then(({ remote }) => request(remote));
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      const settle = () => {
        this.#waiting.delete(reject);
        if (!this.#lifetime.signal.aborted) resolve(outcome);
      };
      outcome.then(settle, settle);
    });
  }

  terminate(): void {
    if (this.#lifetime.signal.aborted) return;
    this.#lifetime.abort();
    this.#started.then(
      ({ worker, remote }) => {
        worker.terminate();
        // Otherwise a request that is never answered would keep the worker from being collected.
        remote[releaseProxy]();
      },
      // If the worker never started, its requests have already been rejected.
      () => undefined,
    );
  }
}
