import { type Remote, wrap } from "comlink";
import type { Progress, Work } from "./work.ts";

export interface Listeners {
  onProgress?: (progress: Progress) => void;
  /** The worker failed, busy or not. It is ended. */
  onCrash: (error: Error) => void;
}

/** One worker, as the page sees it. Once it is ended, nothing that it was asked ever comes back. */
export class Background {
  readonly #worker = new Worker(new URL("./work.ts", import.meta.url), { type: "module" });
  readonly #remote = wrap<Work>(this.#worker);
  readonly #loaded: Promise<void>;
  #ended = false;

  constructor(module: WebAssembly.Module, { onProgress, onCrash }: Listeners) {
    this.#worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (this.#ended) return;
      this.end();
      onCrash(new Error(event.message || "The worker could not be started."));
    });
    this.#worker.addEventListener("message", ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress && !this.#ended) onProgress?.(data.progress);
    });
    this.#loaded = this.#remote.load(module);
  }

  /** Rejects with what the work threw. */
  ask<T>(request: (work: Remote<Work>) => Promise<T>): Promise<T> {
    const outcome = this.#loaded.then(() => request(this.#remote));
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
