// Links to the scenario on screen.
import { messageOf } from "../core/errors.ts";
import type { Scenario } from "../core/types.ts";
import { encodeLink } from "../core/wasm-api.ts";
import { text } from "../text/index.ts";
import { readAddress } from "./address-bar.ts";
import { notice, showError } from "./notice.ts";
import type { Session } from "./session.ts";

/** Shows an error and returns undefined if the scenario is too large for a link. */
export function fragmentOf(scenario: Scenario): string | undefined {
  try {
    return encodeLink(scenario);
  } catch (thrown) {
    showError(text.page.notInAddress(messageOf(thrown)));
    return undefined;
  }
}

/** Throws if the scenario is too large for a link. */
export function addressOf(scenario: Scenario): string {
  return new URL(encodeLink(scenario), location.href).href;
}

/** Whether the link went to the clipboard. If not, it is shown to be copied by hand. */
export async function copyLink(session: Session): Promise<boolean> {
  const fragment =
    session.screen.value !== "game" ? readAddress().fragment : fragmentOf(session.scenario.value);
  if (fragment === undefined) return false;
  const link = new URL(fragment, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    return true;
  } catch {
    notice.value = { tone: "info", text: text.page.copyThisLink, copyable: link };
    return false;
  }
}
