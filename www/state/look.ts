// How the user likes the board to look and sound. The choices are kept in the browser.
import { signal } from "@preact/signals";
import { load, store } from "./storage.ts";

export type Look = "illustrated" | "plain";

export const look = signal<Look>(load("look") === "plain" ? "plain" : "illustrated");
export const hasSound = signal(load("sound") === "on");
/** Whether the illustrated look names every node and shows the solver's details, as it does beside the analysis. */
export const showsLabels = signal(false);

export function setLook(chosen: Look): void {
  look.value = chosen;
  store("look", chosen);
}

export function setSound(isOn: boolean): void {
  hasSound.value = isOn;
  store("sound", isOn ? "on" : "off");
}
