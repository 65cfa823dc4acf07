import { type Remote, wrap } from "comlink";
import type { Progress, Work } from "./work.ts";

/** One worker, as the page sees it. Once it is ended, nothing that it was asked ever comes back. */
export class Background {
  readonly #worker = new Worker(new URL("./work.ts", import.meta.url), { type: "module" });
  readonly #remote = wrap<Work>(this.#worker);
  readonly #loaded: Promise<void>;
  readonly #crashed: Promise<never>;
  #ended = false;

  constructor(module: WebAssembly.Module, onProgress?: (progress: Progress) => void) {
    this.#crashed = new Promise((_, reject) => {
      this.#worker.addEventListener("error", (event) => {
        event.preventDefault();
        reject(new Error(event.message || "The worker could not be started."));
      });
    });
    this.#worker.addEventListener("message", ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress && !this.#ended) onProgress?.(data.progress);
    });
    this.#loaded = this.#remote.load(module);
  }

  /** Rejects with what the work threw, or with an error if the worker fails. */
  ask<T>(request: (work: Remote<Work>) => Promise<T>): Promise<T> {
    const outcome = Promise.race([this.#loaded.then(() => request(this.#remote)), this.#crashed]);
    return new Promise((resolve) => {
      const settle = () => {
        if (!this.#ended) resolve(outcome);
      };
      outcome.then(settle, settle);
    });
  }

  end(): void {
    this.#ended = true;
    this.#worker.terminate();
  }
}
