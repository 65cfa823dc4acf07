import { useEditor } from "../features/editor/editor-store.ts";
import { useApp } from "../state/app-state.ts";
import { text } from "../text/index.ts";

const KEYS: [string, string][] = [
  [text.page.arrows, text.page.moveOverBoard],
  ["N, P", text.page.nextLegalMove],
  [text.page.enterSpace, text.page.pickThatPlace],
  ["C", text.page.chooseAnotherPiece],
  ["S, E", text.page.stayOrEndTurn],
  ["H", text.page.hint],
  ["U, R", text.page.undoRedo],
  ["+, −, 0", text.page.zoomInZoomOut],
];

export function Help({ isOpen }: { isOpen?: boolean }) {
  const { session, gameUi } = useApp();
  const editorStore = useEditor();
  const [{ editor }, isMap] = [text, editorStore.editedBoard.value?.map !== undefined];
  const pointing = gameUi.value.keys ? [] : [text.page.howToPoint];
  const { title, sentences, keys } = session.isEditing.value
    ? {
        title: editor.helpTitle,
        // The last sentence is about saved boards, and a task's board is not one of those.
        sentences: (isMap ? editor.mapHelp : editor.graphHelp).slice(
          0,
          session.isTask.value ? -1 : undefined,
        ),
        keys: isMap ? editor.mapKeys : editor.graphKeys,
      }
    : {
        title: text.page.howToPlay,
        sentences: [...gameUi.value.rules(session.scenario.value.game), ...pointing],
        keys: gameUi.value.keys ?? KEYS,
      };
  return (
    <details class="help" open={isOpen}>
      <summary>{title}</summary>
      <ul>
        {[...sentences, text.page.keysWorkToo].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <dl>
        {keys.map(([names, meaning]) => (
          <div key={names}>
            <dt>{names}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
