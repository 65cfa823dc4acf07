// What the student is told about an answer, and the key where it may be seen.
import { Check, Eye, X } from "lucide";
import { student as words } from "../../text/student.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { Icon } from "../../widgets/Icon.tsx";
import { useScrollIntoView } from "../../widgets/scroll-into-view.ts";
import type { OpenTask } from "./open-task.ts";
import type { Runner } from "./runner.ts";

export function Outcome({ runner, open }: { runner: Runner; open: OpenTask }) {
  const [mark, key, showsKey] = [open.mark.value, open.key.value, open.showsKey.value];
  const { kind } = open.task;
  const explanation =
    showsKey || open.isRight.value
      ? (key?.explanation ?? (key === null ? open.task.explanation : undefined))
      : undefined;
  const mayGiveUp =
    open.hasFeedback &&
    !open.isSettled.value &&
    !showsKey &&
    (mark ?? (kind === "play" && open.work.value.tries));
  // The key of a game goes on to list its moves.
  const [keyText = "", ...moves] = (kind === "play" ? key?.text.split(/(?<=\.) /) : [key?.text]) ?? [];
  const headline = showsKey
    ? key === undefined
      ? words.findingKey
      : key
        ? words.key(keyText)
        : undefined
    : mark && words.marks[mark.status];
  const tone = showsKey ? "key" : open.isRight.value ? "right" : mark ? "wrong" : "none";
  const box = useScrollIntoView<HTMLDivElement>(headline && `${headline} ${explanation ?? ""}`);
  const isKeyOnBoard = open.board?.showsKey.value;
  function retry(): void {
    open.clear();
    runner.goTo(runner.index.value);
  }
  return (
    <>
      <div ref={box} class="feedback" data-tone={headline || explanation ? tone : "none"}>
        <div class="feedback-text" aria-live="polite" aria-atomic="true">
          {headline && (
            <p class="headline">
              <Icon of={showsKey ? Eye : open.isRight.value ? Check : X} />
              <span>{headline}</span>
            </p>
          )}
          {!showsKey && mark?.feedback && <p>{mark.feedback}</p>}
          {explanation && <p class="explanation">{explanation}</p>}
          {showsKey && moves.length > 0 && <p class="key-moves">{moves.join(" ")}</p>}
        </div>
        {Boolean(mayGiveUp) && (
          <button type="button" onClick={() => open.update({ hasGivenUp: true })}>
            {runner.source.role === "assignment" ? words.giveUp : words.showAnswer}
          </button>
        )}
        {(isKeyOnBoard || (showsKey && key && (kind === "play" || kind === "build"))) && (
          <button
            type="button"
            onClick={() => (isKeyOnBoard ? open.board.restore() : void open.showKeyOnBoard())}
          >
            {isKeyOnBoard ? words.backToMine : words.showOnBoard}
          </button>
        )}
        {open.hasGivenUp.value && runner.source.role !== "assignment" && (
          <button type="button" onClick={retry}>
            {words.tryAgain}
          </button>
        )}
      </div>
      <ErrorMessage message={open.problem.value} />
    </>
  );
}
