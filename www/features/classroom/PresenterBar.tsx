import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { Verdict } from "../analysis/Verdict.tsx";
import { ModeSwitch } from "../editor/ModeSwitch.tsx";
import { RevealButton, StopPresentingButton } from "./PresenterButtons.tsx";

/** The bar that replaces the header and the task card in presentation mode. */
export function PresenterBar() {
  const { session } = useApp();
  const bar = useRef<HTMLDivElement>(null);
  const [asked, isRevealed] = [useMemo(() => session.presentedBrief.peek(), [session]), useSignal(false)];
  useLayoutEffect(() => {
    session.presentedBrief.value = isRevealed.value
      ? { ...asked, hide: [], lock: [] }
      : { ...asked, hide: [...(asked?.hide ?? []), "verdict"] };
  }, [isRevealed.value]);
  useEffect(() => bar.current?.focus(), []);
  return (
    <div class="presenter-bar" ref={bar} tabIndex={-1}>
      <h1>{asked?.title ?? text.page.name}</h1>
      <div class="buttons">
        <ModeSwitch />
        <RevealButton isOn={isRevealed.value} onChange={(isOn) => (isRevealed.value = isOn)} />
        <StopPresentingButton onStop={() => (session.presentedBrief.value = undefined)} />
      </div>
      {asked?.instructions && (
        <p class="instructions" aria-live="polite">
          {asked.instructions}
        </p>
      )}
      {isRevealed.value && <Verdict />}
    </div>
  );
}
