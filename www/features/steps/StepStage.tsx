import { BoardCanvas } from "../../canvas/BoardCanvas.tsx";
import type { Highlight } from "../../core/types.ts";
import { useApp } from "../../state/app-state.ts";
import "../../styles/steps.css";
import { text } from "../../text/index.ts";
import { steps as words } from "../../text/steps.ts";
import { IconButton, Message, SegmentedControl } from "../../widgets/controls.tsx";
import { InformationGraphView } from "./InformationGraphView.tsx";
import { SHADES } from "./painter.ts";
import { legendOf, nameOf, sentenceOf } from "./shown-step.ts";
import { useStepPlayer } from "./step-player.ts";
import { stepsCanvas } from "./steps-canvas.ts";

/** Places of one kind are announced to a screen reader only if there are at most this many. */
const SPOKEN_PLACES = 12;

export function StepStage() {
  const app = useApp();
  const { gameUi } = app;
  const stepPlayer = useStepPlayer();
  const [frames, index, frame] = [stepPlayer.frames.value, stepPlayer.index.value, stepPlayer.frame.value];
  const legend = Object.entries(legendOf(frames));
  const graph = stepPlayer.step.value?.graph;
  const spoken = legend.map(([highlight, meaning]) => {
    const places = frame?.highlights.flatMap((marked, place) => (marked === highlight ? [place] : [])) ?? [];
    const names = places.length <= SPOKEN_PLACES ? places.map((place) => nameOf(app, place)) : [];
    return names.length > 0 ? words.marked(meaning, names) : "";
  });
  const step = (icon: "first" | "back" | "forward" | "last", to: number) => (
    <IconButton
      icon={icon}
      label={words[icon]}
      disabled={to === index || !frames[to]}
      onClick={() => stepPlayer.goTo(to)}
    />
  );
  return (
    <>
      <div class="step-views">
        <div class="board">
          <BoardCanvas hasBackdrop configure={(canvas) => stepsCanvas(canvas, app, stepPlayer)} />
          <p id="position" class="visually-hidden">
            {spoken.join(" ")} {words.keysInBrief}
          </p>
        </div>
        {graph && <InformationGraphView graph={graph} />}
      </div>
      <ul class="legend steps" aria-label={text.page.legend}>
        {legend.map(([highlight, meaning]) => {
          const [colour, opacity] = SHADES[highlight as Highlight] ?? [];
          return (
            <li key={highlight}>
              {colour ? (
                <span class="zone" style={{ background: `var(--${colour})`, opacity }} />
              ) : (
                <span class="value">3</span>
              )}{" "}
              {meaning}
            </li>
          );
        })}
      </ul>
      <div class="prompt steps" data-phase={frame ? "step" : "waiting"}>
        <div class="prompt-text" aria-live="polite" aria-atomic="true">
          <p class="headline">
            {frame && <span class="round">{words.position(index + 1, frames.length)} </span>}
            {frame ? sentenceOf(app, frame) : <Message text={stepPlayer.problem.value ?? words.working} />}
          </p>
        </div>
      </div>
      <div class="transport">
        <div class="joined">
          {step("first", 0)}
          {step("back", index - 1)}
          {step("forward", index + 1)}
          {step("last", frames.length - 1)}
        </div>
        <input
          type="range"
          aria-label={words.slider}
          min={1}
          max={Math.max(frames.length, 1)}
          value={index + 1}
          onInput={({ currentTarget }) => stepPlayer.goTo(currentTarget.valueAsNumber - 1)}
        />
        {gameUi.value.canDismantle && (
          <SegmentedControl
            label={words.method}
            options={words.methods}
            value={stepPlayer.method.value}
            onChange={(method) => (stepPlayer.method.value = method)}
          />
        )}
      </div>
    </>
  );
}
