// The service worker, which keeps the whole site for use without a network.
import { signal } from "@preact/signals";
import { registerSW } from "virtual:pwa-register";

const HOUR_MS = 3_600_000;

/** Present while a new version waits. It reloads the page, whose address holds the board and the game. */
export const update = signal<(() => void) | undefined>();

export function keepForOffline(): void {
  const activate = registerSW({
    onNeedRefresh: () => (update.value = () => void activate()),
    onRegisteredSW: (_, registration) =>
      setInterval(() => void registration?.update().catch(() => undefined), HOUR_MS),
  });
}
