// The controls that belong to the user's role: the patroller's tools, or the intruder's door.
import { text } from "../../text/index.ts";
import { lazyComponent } from "../../widgets/lazy.tsx";
import { Field, SegmentedControl } from "../../widgets/controls.tsx";
import { usePatrolStore } from "./store.ts";

const ProbabilitySliders = lazyComponent(
  async () => (await import("./ProbabilitySliders.tsx")).ProbabilitySliders,
);

export function RoleControls() {
  const store = usePatrolStore();
  const { session, editor } = store;
  const [humanSide, { access = [] }] = [session.humanSide.value, editor.game.value];
  return (
    <>
      {humanSide === "pursuer" && (
        <Field label={text.patrol.youSet}>
          <SegmentedControl
            label={text.patrol.youSet}
            options={{ route: text.patrol.aRoute, chances: text.patrol.theChances }}
            value={editor.tool.value}
            onChange={(tool) => (editor.tool.value = tool)}
          />
        </Field>
      )}
      {humanSide === "evader" && access.length > 1 && (
        <Field label={text.patrol.yourDoor}>
          <select
            aria-label={text.patrol.yourDoor}
            value={store.status.value?.door ?? 0}
            disabled={!store.canDecide.value}
            onChange={({ currentTarget }) => store.chooseDoor(currentTarget.selectedIndex)}
          >
            {access.map(({ node }, door) => (
              <option key={door} value={door}>
                {editor.name(node)}
              </option>
            ))}
          </select>
        </Field>
      )}
      {humanSide === "pursuer" && editor.tool.value === "chances" && <ProbabilitySliders />}
    </>
  );
}
