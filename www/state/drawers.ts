// The two drawers beside the board: Rules and Analysis.
import { effect, signal } from "@preact/signals";
import { showsLabels } from "./look.ts";
import { load, store } from "./storage.ts";

export type Drawer = "rules" | "analysis";

const PIN_KEY = "drawers";
/** As in layout.css: the drawers stand beside the board, not under it. */
const wideScreen = matchMedia("(min-width: 821px) and (min-height: 501px)");

export const ALL_DRAWERS: Drawer[] = ["rules", "analysis"];
export const openDrawers = signal<Drawer[]>([]);
/** Whether both drawers open with every game on a wide screen. */
export const arePinned = signal(load(PIN_KEY) === "pinned");

effect(() => {
  showsLabels.value = openDrawers.value.includes("analysis");
});

/** For a game that is chosen from the gallery, whose answer should not be given away. */
export function closeUnlessPinned(): void {
  openDrawers.value = arePinned.value && wideScreen.matches ? ALL_DRAWERS : [];
}

/** A narrow screen has room for one drawer, so opening one closes the other. */
export function toggleDrawer(drawer: Drawer): void {
  const open = openDrawers.value;
  if (open.includes(drawer)) openDrawers.value = open.filter((other) => other !== drawer);
  else openDrawers.value = wideScreen.matches ? [...open, drawer] : [drawer];
}

export function setPinned(isPinned: boolean): void {
  arePinned.value = isPinned;
  store(PIN_KEY, isPinned ? "pinned" : undefined);
  if (isPinned) openDrawers.value = ALL_DRAWERS;
}
