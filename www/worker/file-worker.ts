// The worker that reads imported files and writes exported ones.
import { expose } from "comlink";
import init, * as wasm from "../../pkg/bindings.js";
import {
  FALLBACK_GAME,
  type Format,
  type Game,
  type Ink,
  type Overlay,
  type Point,
  type Reading,
  type Sampling,
  type Scenario,
  type ShownStep,
} from "../core/types.ts";
import type { WasmModule } from "../core/wasm-modules.ts";

export interface FileInfo {
  count: number;
  /** Only for a map or a picture. */
  size?: Point;
  isPicture: boolean;
  warning?: string;
  /** The most cells that the game can be played on. */
  mostCells: number;
}

/** One way to read a file. A board that is too large to play on has no picture. */
export interface Preview {
  summary: string;
  svg?: string;
}

export interface FigureSource {
  scenario: Scenario;
  /** The settings with which the match is played, if they are not the scenario's. */
  game?: Game;
  overlay?: Overlay;
  /** A step of an algorithm, which is drawn in place of the position. */
  step?: ShownStep;
  /** The address of the site, with which the figure's link starts. */
  base?: string;
}

let readings: wasm.Document[] = [];
let opened: wasm.Document | undefined;

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());

function withFigure<T>(source: FigureSource, use: (figure: wasm.Figure) => T): T {
  const { scenario, game = scenario.game, overlay = {}, base = "" } = source;
  const figure = source.step
    ? wasm.Figure.ofStep(JSON.stringify(scenario), JSON.stringify(source.step), base)
    : new wasm.Figure(JSON.stringify(scenario), JSON.stringify(game), JSON.stringify(overlay), base);
  try {
    return use(figure);
  } finally {
    figure.free();
  }
}

function preview(document: wasm.Document): Preview {
  const summary = document.summary();
  try {
    const { scenario } = document.read(0, JSON.stringify(FALLBACK_GAME), "{}");
    return { summary, svg: api.figure({ scenario }, "colour", "svg") };
  } catch {
    return { summary };
  }
}

const api = {
  async load({ module }: WasmModule): Promise<void> {
    await init({ module_or_path: module });
  },

  /** `picture` is the one that a ROS map names. Returns previews only if there are readings to choose from. */
  async open(file: Blob, picture: Blob | undefined): Promise<Preview[]> {
    const beside = picture && (await bytesOf(picture));
    readings = wasm.Document.readings(await bytesOf(file), () => beside);
    return readings.length > 1 ? readings.map(preview) : [];
  },

  choose(index: number, game: Game): FileInfo {
    opened = readings[index];
    if (!opened) throw new Error("No file is open.");
    const [width, height] = opened.size() ?? [];
    return {
      count: opened.count(),
      size: width && height ? [width, height] : undefined,
      warning: opened.warning(),
      isPicture: opened.isPicture(),
      mostCells: wasm.mostCells(JSON.stringify(game)),
    };
  },

  read(index: number, game: Game, sampling: Sampling): Reading {
    if (!opened) throw new Error("No file is open.");
    return opened.read(index, JSON.stringify(game), JSON.stringify(sampling));
  },

  writeBoard: (scenario: Scenario, format: Format) =>
    wasm.writeBoard(JSON.stringify(scenario), JSON.stringify(format)),

  figure: (source: FigureSource, ink: Ink, format: "svg" | "tikz") =>
    withFigure(source, (figure) => figure[format](JSON.stringify(ink))),

  png: (source: FigureSource, ink: Ink) =>
    withFigure(source, (figure) => figure.canvas(JSON.stringify(ink))).convertToBlob(),
};

export type FileApi = typeof api;

expose(api);
