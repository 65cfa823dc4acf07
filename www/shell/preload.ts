// Preloads the code that the first game does not need. After that the page needs nothing from the server, which may go
// away, or from the service worker, which drops this version's files when another tab updates.
import { effect } from "@preact/signals";
import { preloadLazyModules } from "../core/lazy-modules.ts";
import { hasFullModule, prefetchFullModule } from "../core/wasm-modules.ts";
import { importExperiments } from "../features/experiments/lazy-experiments.ts";
import { importFileWorker } from "../worker/client.ts";

export async function preloadLazyCode(): Promise<void> {
  // Some browsers never retry an import that has failed, so these wait until the network has been seen to work.
  effect(() => {
    if (!hasFullModule.value) return;
    void Promise.allSettled([importFileWorker(), importExperiments()]);
    preloadLazyModules();
  });
  addEventListener("online", () => void prefetchFullModule());
  await prefetchFullModule();
}
