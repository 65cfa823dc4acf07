// The two wasm modules. The starter is small, and enough for the first game. The full one is faster, does
// everything, and is fetched afterwards. Each is compiled once, so that workers start at once.
import { signal } from "@preact/signals";
import fullUrl from "../../pkg/bindings_bg.wasm?url";
import initStarter from "../../pkg/starter.js";
import starterUrl from "../../pkg/starter_bg.wasm?url";

export interface Core {
  module: WebAssembly.Module;
  isFull: boolean;
}

let starter: Promise<Core> | undefined;
let full: Promise<Core> | undefined;

export const hasFullCore = signal(false);

async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return WebAssembly.compile(await response.arrayBuffer());
}

const starterCore = () => (starter ??= compile(starterUrl).then((module) => ({ module, isFull: false })));

/** After a failure, the next call tries again. */
export function fullCore(): Promise<Core> {
  return (full ??= compile(fullUrl).then(
    (module) => {
      hasFullCore.value = true;
      return { module, isFull: true };
    },
    (thrown: unknown) => {
      full = undefined;
      throw thrown;
    },
  ));
}

/** The best that needs no waiting. */
export const coreAtHand = () => (hasFullCore.peek() ? fullCore() : starterCore());

/** Whatever needs it later will report a failure. */
export const prefetchFullCore = () => fullCore().catch(() => undefined);

/** Readies the rules on the main thread. A full module that needs no network is worth waiting for. */
export async function loadCore(): Promise<void> {
  const isLocal =
    fullUrl.startsWith("data:") || ("serviceWorker" in navigator && navigator.serviceWorker.controller);
  const [{ module }] = await Promise.all([starterCore(), isLocal && prefetchFullCore()]);
  await initStarter({ module_or_path: module });
}
