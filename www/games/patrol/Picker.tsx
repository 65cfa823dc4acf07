import { useMemo } from "preact/hooks";
import { inform } from "../../app/notice.ts";
import { useParts } from "../../app/parts.ts";
import { encodeLink } from "../../core/rules.ts";
import { text } from "../../text/index.ts";
import { readyBoards } from "./boards.ts";

export function Picker() {
  const { lab } = useParts();
  const groups = useMemo(readyBoards, []);
  const setups = useMemo(() => Object.values(groups).flatMap((group) => Object.entries(group)), [groups]);
  const { board, graph, map } = lab.scenario.value;
  const isShown = useMemo(() => {
    const link = (setup: (typeof setups)[number][1]) =>
      encodeLink({ board: setup.board, graph: setup.graph, game: { kind: "patrol" } });
    const own =
      map || (graph?.nodes ?? 0) > 100 ? undefined : link({ board, graph, game: { kind: "patrol" } });
    return setups.find(([, setup]) => link(setup) === own)?.[0];
  }, [setups, board, graph, map]);
  return (
    <select
      aria-label={text.patrol.board}
      class="long"
      value={isShown ?? ""}
      onChange={({ currentTarget }) => {
        const setup = setups.find(([title]) => title === currentTarget.value)?.[1];
        const lesson = text.patrol.morals[currentTarget.value];
        if (setup && lab.restart(() => ({ ...setup, budget: { seconds: 3 } }), { as: "visit" }) && lesson)
          inform(lesson);
      }}
    >
      {!isShown && <option value="">{map ? text.page.yourMap : text.page.yourGraph}</option>}
      {Object.entries(groups).map(([label, group]) => (
        <optgroup key={label} label={text.patrol.boards[label]}>
          {Object.keys(group).map((title) => (
            <option key={title} value={title}>
              {text.patrol.boards[title]}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
