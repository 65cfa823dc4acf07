import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { lazyModule } from "../../core/lazy-modules.ts";
import type { Answer, Certificate } from "../../core/types.ts";
import { hasFullModule } from "../../core/wasm-modules.ts";
import { useApp } from "../../state/app-state.ts";
import { showError } from "../../state/notice.ts";
import { text } from "../../text/index.ts";

const proof = lazyModule(() => import("./proof.ts"));

/** Shows on the board why the verdict holds. There is no button unless a short proof has been found. */
export function WhyButton() {
  const app = useApp();
  const { session, help } = app;
  const found = useSignal<{ answer: Answer; certificates: Certificate[] } | undefined>(undefined);
  const { best } = session.solver.verdict.value;
  const isAllowed = session.allows("verdict") && session.allows("hints") && session.mode.value === "play";
  // Looking for a proof must not start the download of the full module.
  const answer =
    isAllowed && hasFullModule.value && best?.kind === "cops" && best.status === "solved" ? best : undefined;
  useEffect(() => {
    const [scenario, cops] = [session.scenario.peek(), answer?.cops];
    if (!answer || cops === undefined || session.definition.peek().hasChance(scenario.game)) return;
    session.jobs.certificates(scenario, cops, answer.start ?? []).then(
      (certificates) => (found.value = { answer, certificates }),
      () => (found.value = undefined),
    );
  }, [answer]);

  const certificates = answer && found.value?.answer === answer ? found.value.certificates : [];
  async function show(): Promise<void> {
    const loaded = await proof.load();
    if (!loaded) showError(text.help.notLoaded);
    else if (session.solver.verdict.peek().best === answer)
      help.open(() => loaded.proofOf(app, certificates));
  }
  if (certificates.length === 0) return null;
  return (
    <button type="button" class="why" onClick={() => void show()}>
      {text.help.why}
    </button>
  );
}
