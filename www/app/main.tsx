import { render } from "preact";
import { messageOf } from "../core/refusal.ts";
import { loadCore } from "../core/rules.ts";
import { text } from "../text/index.ts";
import { App } from "../ui/App.tsx";
import { openFromAddress } from "./address.ts";
import { keepForOffline } from "./offline.ts";
import { assemble, PartsContext } from "./parts.ts";

async function start(root: Element): Promise<void> {
  try {
    const parts = assemble(openFromAddress(await loadCore()));
    root.replaceChildren();
    render(
      <PartsContext.Provider value={parts}>
        <App />
      </PartsContext.Provider>,
      root,
    );
    keepForOffline();
  } catch (thrown) {
    const status = root.querySelector<HTMLElement>("[role=status]");
    if (!status) throw thrown;
    status.dataset.state = "error";
    status.textContent = text.page.notStarted(messageOf(thrown));
  }
}

const root = document.getElementById("app");
if (root) void start(root);
