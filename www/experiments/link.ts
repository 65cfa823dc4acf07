// An experiment's settings in the address: #lab=NAME&full=true&sizes=3,4&samples=20&seconds=1&seed=7
import type { Setup } from "../core/types.ts";

export const isLabLink = (fragment: string) => /^#lab(=|$)/.test(fragment);

export function linkOf({ name, full, sizes, samples, seconds, seed }: Setup): string {
  const given = Object.entries({
    lab: name,
    full: full === true || undefined,
    sizes,
    samples,
    seconds,
    seed: seed === 0 ? undefined : seed,
  });
  return `#${given.flatMap(([key, value]) => (value === undefined ? [] : [`${key}=${String(value)}`])).join("&")}`;
}

/** What is typed is handed on as it is, so that Rust can say what is wrong with it. */
export function valueOf(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return typed;
  }
}

export const sizesOf = (typed: string) =>
  typed
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(valueOf) as number[];

export function setupOf(fragment: string, usualName: string): Setup {
  const { lab, sizes, ...rest } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  const others = Object.fromEntries(Object.entries(rest).map(([key, typed]) => [key, valueOf(typed)]));
  return {
    ...others,
    name: lab === "" || lab === undefined ? usualName : lab,
    sizes: sizes === undefined ? undefined : sizesOf(sizes),
  };
}
