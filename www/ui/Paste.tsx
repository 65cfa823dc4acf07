import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { inform } from "../app/notice.ts";
import { useParts } from "../app/parts.ts";
import { messageOf } from "../core/refusal.ts";
import { Message } from "./controls.tsx";

export function Paste({ what = "graph" }: { what?: "graph" | "map" }) {
  const { lab } = useParts();
  const dialog = useRef<HTMLDialogElement>(null);
  const text = useRef<HTMLTextAreaElement>(null);
  const problem = useSignal("");

  async function read(event: Event) {
    event.preventDefault();
    problem.value = "";
    try {
      const game = lab.gameForNewBoard();
      const { scenario, summary, is_board_only } = await lab.artist.read(text.current?.value ?? "", game);
      if (!dialog.current?.open) return;
      lab.open({
        play: { you: lab.seat.value, opponent: lab.opponent.value },
        ...(is_board_only ? lab.setUp(scenario) : scenario),
      });
      inform(`Read ${summary}.`);
      dialog.current.close();
    } catch (thrown) {
      problem.value = messageOf(thrown);
    }
  }

  function show() {
    problem.value = "";
    dialog.current?.showModal();
    text.current?.select();
  }

  return (
    <>
      <button type="button" class="paste" onClick={show}>
        Paste<span class="unit"> {what}</span>
      </button>
      <dialog ref={dialog} aria-labelledby="paste-title">
        <form onSubmit={(event) => void read(event)}>
          <h2 id="paste-title">Paste a {what}</h2>
          <p id="paste-help">
            {what === "map" ? (
              <>
                Rows of <code>.</code> for free cells and <code>#</code> for walls.
              </>
            ) : (
              <>
                graph6 such as <code>IheA@GUAo</code>, an edge list with two names a line,{" "}
                <code>a-b, b-c</code> or <code>a -&gt; b</code>, a matrix, DOT, GraphML, GML, or a map of{" "}
                <code>.</code> and <code>#</code>.
              </>
            )}
          </p>
          <textarea
            ref={text}
            rows={9}
            aria-label="Graph"
            aria-describedby="paste-help"
            spellcheck={false}
            autocapitalize="off"
          />
          {problem.value && (
            <div class="notice problem" role="alert">
              <p>
                <Message text={problem.value} />
              </p>
            </div>
          )}
          <div class="buttons">
            <button type="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button type="submit" class="primary">
              Open
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
