// A slider for each move from the chosen node.
import { text } from "../../text/index.ts";
import { useInputValue } from "../../ui/controls.tsx";
import { nodesOf, type Transition } from "./desk.ts";
import { usePost } from "./post.ts";
import { percent } from "../../text/patrol.ts";

const MOST_SLIDERS = 60;

export function Chances() {
  const { desk } = usePost();
  const [node, isTeam] = [desk.selected.value, (desk.game.value.patrollers ?? 1) > 1];
  if (node === undefined) return null;
  const moves = desk.chances.value.filter(([from]) =>
    isTeam ? nodesOf(from).includes(node) : nodesOf(from).at(-1) === node,
  );
  const names = (nodes: number[], joint: string) => nodes.map((node) => desk.name(node)).join(joint);
  const title = ([from, to]: Transition) =>
    isTeam
      ? `${names(nodesOf(from), " & ")} → ${names(nodesOf(to), " & ")}`
      : names([...nodesOf(from), ...nodesOf(to).slice(-1)], " → ");
  const isForced = ([state]: Transition) =>
    moves.filter(([from]) => String(from) === String(state)).length === 1;
  return (
    <div class="chances">
      {moves.slice(0, MOST_SLIDERS).map((move) => (
        <Slider key={title(move)} title={title(move)} move={move} isForced={isForced(move)} />
      ))}
      {moves.length > MOST_SLIDERS && (
        <p class="quiet">{text.patrol.movesNotShown(moves.length - MOST_SLIDERS)}</p>
      )}
    </div>
  );
}

function Slider({ title, move, isForced }: { title: string; move: Transition; isForced: boolean }) {
  const { desk } = usePost();
  const shown = String(Math.round(move[2] * 100));
  return (
    <label>
      <span>{title}</span>
      <input
        type="range"
        aria-label={title}
        step={5}
        ref={useInputValue(shown)}
        disabled={isForced}
        onChange={({ currentTarget: slider }) => {
          const chance = slider.valueAsNumber / 100;
          // It goes back if the change is refused.
          slider.value = shown;
          desk.setChance(move, chance);
        }}
      />
      <span>{percent(move[2])}</span>
    </label>
  );
}
