import { useSignal } from "@preact/signals";
import { Map as MapIcon } from "lucide";
import { createPortal } from "preact";
import { useApp } from "../../state/app-state.ts";
import type { Session } from "../../state/session.ts";
import { text } from "../../text/index.ts";
import { Field, NumberInput } from "../../widgets/controls.tsx";
import { Icon } from "../../widgets/Icon.tsx";
import { lazyComponent } from "../../widgets/lazy.tsx";
import type { BoardGroup } from "./board-choices.ts";
import { boardTitle, familyOf, formatBoardName, parseBoardName, scenarioOn } from "./named-boards.ts";

export { boardTitle };

const BoardDialog = lazyComponent(async () => (await import("./BoardDialog.tsx")).BoardDialog);

interface Props {
  /** Replaces the board's usual title. */
  title?: string;
  /** A game's own boards, in place of the named graphs. */
  groups?: (session: Session) => BoardGroup[];
}

/** The button that opens the Boards dialog. */
export function BoardPicker({ title, groups }: Props) {
  const { session, gameUi } = useApp();
  const isOpen = useSignal(false);
  const shown = title ?? boardTitle(session.scenario.value);
  const Sizes = gameUi.value.BoardSizes ?? BoardSizes;
  return (
    <>
      <button
        type="button"
        class="board-picker"
        aria-label={text.boards.button(shown)}
        aria-haspopup="dialog"
        onClick={() => (isOpen.value = true)}
      >
        <Icon of={MapIcon} />
        <span>{text.page.boards}</span>
        <span class="muted">{shown}</span>
      </button>
      {isOpen.value &&
        createPortal(
          <BoardDialog groups={groups} sizes={<Sizes />} onClose={() => (isOpen.value = false)} />,
          document.body,
        )}
    </>
  );
}

/** The sizes of the board on screen, if it is one of a family. */
export function BoardSizes() {
  const { session } = useApp();
  const { board = "" } = session.scenario.value;
  const [{ key, numbers }, { sizes, isSeeded } = { sizes: undefined }] = [
    parseBoardName(board),
    familyOf(board),
  ];
  if (!sizes) return null;
  const setNumber = (index: number, value: number) => {
    const changed = [...numbers];
    changed[index] = value;
    session.restart(() => scenarioOn(session, formatBoardName(key, changed)), { as: "visit" });
  };
  return (
    <Field label={boardTitle({ board })}>
      <div class="board-sizes">
        {sizes.map((size, index) => (
          <label key={size}>
            <NumberInput
              label={text.boards.sizes[size]}
              value={numbers[index] ?? 0}
              min={0}
              onChange={(value) => setNumber(index, value)}
            />
            <span class="muted">{text.boards.sizes[size].toLowerCase()}</span>
          </label>
        ))}
        {isSeeded && (
          <button type="button" onClick={() => setNumber(sizes.length, (numbers[sizes.length] ?? 0) + 1)}>
            {text.boards.another}
          </button>
        )}
      </div>
    </Field>
  );
}
