// The quick part of the Rust core, which runs on the main thread: links, legal moves and history.
import init, * as wasm from "../../pkg/bindings.js";
import moduleUrl from "../../pkg/bindings_bg.wasm?url";
import type { Drawing, Mark, Play, Scenario, View } from "./types.ts";

export { mostPursuers } from "../../pkg/bindings.js";

/** Compiles the module once. Workers are handed the result, so they start at once. */
export async function loadCore(): Promise<WebAssembly.Module> {
  const response = await fetch(moduleUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

export function decodeLink(link: string): Scenario {
  return JSON.parse(wasm.decodeLink(link)) as Scenario;
}

export function encodeLink(scenario: Scenario): string {
  return wasm.encodeLink(JSON.stringify(scenario));
}

/** Only for a board that needs no layout, which could take seconds. */
export function drawingOf(scenario: Scenario): Drawing {
  return JSON.parse(wasm.drawing(JSON.stringify(scenario))) as Drawing;
}

export function resample(scenario: Scenario, width: number): Scenario {
  return JSON.parse(wasm.resample(JSON.stringify(scenario), width)) as Scenario;
}

export function placePlayers(scenario: Scenario): Scenario {
  return JSON.parse(wasm.placePlayers(JSON.stringify(scenario))) as Scenario;
}

export function suggestTargets(scenario: Scenario): Scenario {
  return JSON.parse(wasm.suggestTargets(JSON.stringify(scenario))) as Scenario;
}

export function randomWalk(scenario: Scenario): Scenario {
  return JSON.parse(wasm.randomWalk(JSON.stringify(scenario))) as Scenario;
}

export function shortestTour(scenario: Scenario): Scenario {
  return JSON.parse(wasm.shortestTour(JSON.stringify(scenario))) as Scenario;
}

export function routeThrough(scenario: Scenario, stops: number[]): Scenario {
  return JSON.parse(wasm.routeThrough(JSON.stringify(scenario), Uint32Array.from(stops))) as Scenario;
}

export type Vigil = wasm.Vigil;

export function openVigil(scenario: Scenario): Vigil {
  return new wasm.Vigil(JSON.stringify(scenario));
}

export type Match = wasm.Match;

/** Checks a scenario and replays its moves. There is no match while the number of pursuers is open. */
export function openMatch(scenario: Scenario, pursuers: number | undefined): Match | undefined {
  return wasm.Match.open(JSON.stringify(scenario), pursuers);
}

export function viewOf(match: Match): View {
  return JSON.parse(match.view()) as View;
}

export function recordOf(match: Match): Play {
  return JSON.parse(match.record()) as Play;
}

export function previewOf(match: Match, text: string): Mark[] {
  return JSON.parse(match.preview(text)) as Mark[];
}
