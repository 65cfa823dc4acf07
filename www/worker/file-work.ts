// The worker for files, in and out.
import { expose } from "comlink";
import init, * as wasm from "../../pkg/bindings.js";
import type { Core } from "../core/modules.ts";
import type { Format, Game, Ink, Overlay, Point, Reading, Sampling, Scenario } from "../core/types.ts";

export interface Outline {
  count: number;
  /** Only for a map or a picture. */
  size?: Point;
  isPicture: boolean;
  warning?: string;
  /** The most cells that the game can be played on. */
  mostCells: number;
}

let opened: wasm.Document | undefined;

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());

const work = {
  async load({ module }: Core): Promise<void> {
    await init({ module_or_path: module });
  },

  /** `picture` is the one that a ROS map names. */
  async open(file: Blob, picture: Blob | undefined, game: Game): Promise<Outline> {
    const beside = picture && (await bytesOf(picture));
    opened = new wasm.Document(await bytesOf(file), () => beside);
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
    return JSON.parse(opened.read(index, JSON.stringify(game), JSON.stringify(sampling))) as Reading;
  },

  writeBoard: (scenario: Scenario, format: Format) =>
    wasm.writeBoard(JSON.stringify(scenario), JSON.stringify(format)),

  figure: (scenario: Scenario, overlay: Overlay, base: string, ink: Ink, format: "svg" | "tikz") =>
    wasm.figure(
      JSON.stringify(scenario),
      JSON.stringify(overlay),
      base,
      JSON.stringify(ink),
      format === "tikz",
    ),
};

export type FileWork = typeof work;

expose(work);
