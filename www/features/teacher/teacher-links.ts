// The addresses of the teacher's screen.
import { signal } from "@preact/signals";
import { navigate, readAddress, writeAddress } from "../../state/address-bar.ts";
import type { Session } from "../../state/session.ts";

export const LIST_LINK = "#teach";
export const builderLink = (id: string) => `#teach=${id}`;
export const markingLink = (id: string) => `#mark=${id}`;
export const previewLink = (id: string, index: number) => `#preview=${id}&task=${index + 1}`;

export const fullAddress = (fragment: string) => new URL(fragment, location.href).href;

const changes = signal(0);
addEventListener("hashchange", () => changes.value++);

/** A component that calls this follows the address. */
export const currentFragment = () => (changes.value >= 0 ? readAddress().fragment : "");

/** Moves on within the teacher's screen, so that Back skips the present address. */
export function redirect(fragment: string): void {
  writeAddress({ fragment, state: null });
  changes.value++;
}

/** The screen changes at once, since a game that runs by the clock would otherwise write its next move over the address. */
export function leaveGameFor(session: Session, fragment: string): void {
  navigate(fragment);
  session.screen.value = "teach";
}

export const openBuilder = (id: string) => navigate(builderLink(id));
