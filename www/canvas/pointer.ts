// Mouse, pen and touch: tap a place, drag a piece, pan, pinch and wheel.
import type { Point } from "../core/types.ts";
import { type Camera, distance } from "./camera.ts";

/** A press that wanders less than this many pixels is still a tap. */
const TAP_SLOP = 7;

/** How far from its middle a finger may touch a thing, in pixels. 0 for a mouse. */
export const FINGER = matchMedia("(pointer: coarse)").matches ? 22 : 0;

export type Modifiers = Pick<MouseEvent, "shiftKey" | "altKey" | "ctrlKey" | "metaKey">;

export interface PointerTarget {
  camera: Camera;
  /** A piece that can be moved, if one stands at this point of the canvas. */
  pieceAt?(point: Point, keys: Modifiers): number | undefined;
  hover?(point: Point | undefined): void;
  tap?(point: Point): void;
  drag?(piece: number, point: Point): void;
  /** Without a point, the drag was called off. */
  drop?(piece: number, point: Point | undefined): void;
}

export function listenToPointer(canvas: HTMLCanvasElement, target: PointerTarget, signal: AbortSignal): void {
  const pressed = new Map<number, Point>();
  let press: { start: Point; piece?: number; moved: boolean } | undefined;

  const pointOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => canvas.addEventListener(type, listener, { signal, passive: false });

  function finish(point: Point | undefined): void {
    if (press?.moved && press.piece !== undefined) target.drop?.(press.piece, point);
    else if (press && !press.moved && point) target.tap?.(press.start);
    press = undefined;
  }

  on("pointerdown", (event) => {
    // The middle button only ever pans.
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    const start = pointOf(event);
    pressed.set(event.pointerId, start);
    if (pressed.size === 1 && event.button === 0)
      press = { start, piece: target.pieceAt?.(start, event), moved: false };
    else finish(undefined);
  });

  function slide(point: Point, last: Point): void {
    if (press) press.moved ||= distance(point, press.start) > TAP_SLOP;
    if (press?.moved && press.piece !== undefined) target.drag?.(press.piece, point);
    else if (!press || press.moved) target.camera.pan(point[0] - last[0], point[1] - last[1]);
  }

  on("pointermove", (event) => {
    const [point, last] = [pointOf(event), pressed.get(event.pointerId)];
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (last) pressed.set(event.pointerId, point);
    if (!last) target.hover?.(point);
    else if (other) target.camera.zoom(distance(point, other) / Math.max(distance(last, other), 1), other);
    else slide(point, last);
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event) => {
      if (pressed.delete(event.pointerId)) finish(type === "pointerup" ? pointOf(event) : undefined);
    });
  }
  on("pointerleave", () => target.hover?.(undefined));

  // A finger scrolls the page as usual, unless it has business on the board.
  on("touchstart", (event) => {
    if (event.touches.length > 1 || target.camera.isZoomed || press?.piece !== undefined)
      event.preventDefault();
  });

  on("wheel", (event) => {
    const pageScrolls = document.documentElement.scrollHeight > innerHeight + 1;
    if (pageScrolls && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    target.camera.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.006 : 0.002)), pointOf(event));
  });
}
