// Keeps the address and the page in step. A new board or game is a new entry in the browser's
// history; a move only rewrites the present entry.
import { effect } from "@preact/signals";
import { messageOf } from "../core/refusal.ts";
import { decodeLink, encodeLink, suggestTargets } from "../core/rules.ts";
import type { Scenario } from "../core/types.ts";
import { Lab } from "./lab.ts";
import { complain, notice } from "./notice.ts";

const RETRY_MS = 2000;

function refuseLink(thrown: unknown): void {
  complain(`This link could not be opened. ${messageOf(thrown)}`);
}

/** A patrol that is typed by hand may name only its board. */
function linkedScenario(): Scenario {
  const scenario = decodeLink(location.hash);
  return scenario.game.kind === "patrol" && !scenario.game.targets?.length
    ? suggestTargets(scenario)
    : scenario;
}

export function openFromAddress(module: WebAssembly.Module): Lab {
  try {
    return followAddress(new Lab(module, linkedScenario()), false);
  } catch (thrown) {
    refuseLink(thrown);
    return followAddress(new Lab(module, decodeLink("")), true);
  }
}

/** A refused link stays in the history, so that it can be mended. */
function followAddress(lab: Lab, holdsRefusedLink: boolean): Lab {
  let shown = { fragment: fragmentOf(lab.scenario.value), opened: lab.opened.value };
  let following = false;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    if (lab.isDragging.value) return;
    const next = { fragment: fragmentOf(lab.scenario.value), opened: lab.opened.value };
    clearTimeout(retry);
    try {
      if (!following && next.fragment !== undefined && next.fragment !== shown.fragment) {
        const isNewEntry = holdsRefusedLink || next.opened !== shown.opened;
        history[isNewEntry ? "pushState" : "replaceState"](null, "", next.fragment);
        holdsRefusedLink = false;
      }
      shown = next;
    } catch {
      // Safari allows only so many changes in half a minute.
      retry = setTimeout(write, RETRY_MS);
    }
  }
  effect(write);

  addEventListener("hashchange", () => {
    following = true;
    try {
      lab.open(linkedScenario());
      holdsRefusedLink = false;
    } catch (thrown) {
      refuseLink(thrown);
      holdsRefusedLink = true;
    } finally {
      following = false;
    }
  });
  return lab;
}

function fragmentOf(scenario: Scenario): string | undefined {
  try {
    return encodeLink(scenario);
  } catch (thrown) {
    complain(`This game cannot be kept in the address. ${messageOf(thrown)}`);
    return undefined;
  }
}

/** Whether the link went to the clipboard. If not, it is shown to be copied by hand. */
export async function copyLink(lab: Lab): Promise<boolean> {
  const fragment = fragmentOf(lab.scenario.value);
  if (fragment === undefined) return false;
  const link = new URL(fragment, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    return true;
  } catch {
    notice.value = { tone: "info", text: "Copy this link:", copyable: link };
    return false;
  }
}
