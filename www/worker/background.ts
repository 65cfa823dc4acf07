import { type Remote, wrap } from "comlink";
import { type Core, fullCore } from "../core/modules.ts";
import type { FileWork } from "./file-work.ts";
import FileWorker from "./file-work.ts?worker";
import type { Progress, Work } from "./work.ts";
import GameWorker from "./work.ts?worker";

export interface Listeners {
  onProgress?: (progress: Progress) => void;
  /** The worker failed, busy or not. It is ended, and what it was asked is rejected unless this is given. */
  onCrash?: (error: Error) => void;
}

export function gameWorker(core: Promise<Core>, listeners: Listeners = {}): Background {
  return new Background<Work>(new GameWorker(), async (work) => work.load(await core), listeners);
}

export function fileWorker(): Background<FileWork> {
  return new Background<FileWork>(new FileWorker(), async (work) => work.load(await fullCore()), {});
}

/** One worker, as the page sees it. Once it is ended, nothing that it was asked ever comes back. */
export class Background<Api = Work> {
  readonly #worker: Worker;
  readonly #remote: Remote<Api>;
  readonly #loaded: Promise<void>;
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #life = new AbortController();

  constructor(
    worker: Worker,
    load: (work: Remote<Api>) => Promise<void>,
    { onProgress, onCrash }: Listeners,
  ) {
    [this.#worker, this.#remote] = [worker, wrap<Api>(worker)];
    // Comlink holds the worker until its proxy is collected, which these listeners would prevent.
    const { signal } = this.#life;
    worker.addEventListener(
      "error",
      (event) => {
        event.preventDefault();
        this.end();
        const error = new Error(event.message || "The worker could not be started.");
        for (const tell of onCrash ? [onCrash] : this.#waiting) tell(error);
      },
      { signal },
    );
    worker.addEventListener(
      "message",
      ({ data }: MessageEvent<{ progress?: Progress }>) => {
        if (data.progress) onProgress?.(data.progress);
      },
      { signal },
    );
    this.#loaded = load(this.#remote);
  }

  /** Rejects with what the work threw. */
  ask<T>(request: (work: Remote<Api>) => Promise<T>): Promise<T> {
    const outcome = this.#loaded.then(() => request(this.#remote));
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      const settle = () => {
        this.#waiting.delete(reject);
        if (!this.#life.signal.aborted) resolve(outcome);
      };
      outcome.then(settle, settle);
    });
  }

  end(): void {
    this.#life.abort();
    this.#worker.terminate();
  }
}
