// Code that the first game does not need. It is loaded on demand, or else by shell/preload.ts after that game.
import { type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "./errors.ts";

export interface LazyModule<T> {
  /** Undefined until it has loaded. */
  loaded: ReadonlySignal<T | undefined>;
  /** Why the last attempt to load it failed. */
  problem: ReadonlySignal<string | undefined>;
  /** Never rejects. After a failure, the next call tries again. */
  load: () => Promise<T | undefined>;
}

const registered: LazyModule<unknown>[] = [];
let isPreloading = false;

/** Call it at the top level of a file, so that the module is known when everything is preloaded. */
export function lazyModule<T>(importIt: () => Promise<T>): LazyModule<T> {
  const [loaded, problem] = [signal<T | undefined>(), signal<string | undefined>()];
  let loading: Promise<T | undefined> | undefined;
  const load = () =>
    (loading ??= importIt().then(
      (module) => (loaded.value = module),
      (thrown: unknown) => {
        [loading, problem.value] = [undefined, messageOf(thrown)];
        return undefined;
      },
    ));
  const module = { loaded, problem, load };
  registered.push(module);
  if (isPreloading) void load();
  return module;
}

/** Loads every lazy module, and from now on those that they declare in turn. */
export function preloadLazyModules(): void {
  isPreloading = true;
  for (const module of registered) void module.load();
}
