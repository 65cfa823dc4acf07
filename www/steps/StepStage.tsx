import { type Parts, useParts } from "../app/parts.ts";
import type { Frame, StepEvent, Tone } from "../core/types.ts";
import { text } from "../text/index.ts";
import { Canvases } from "../ui/Canvases.tsx";
import { IconButton, Message, Segments } from "../ui/controls.tsx";
import { placeName } from "../ui/narration.ts";
import { SHADES } from "./painter.ts";
import { showSteps } from "./steps-canvas.ts";

/** A screen reader is told of so many places of each kind. */
const SPOKEN_PLACES = 12;

type Sentence = (event: StepEvent, name: (place: number) => string) => string;

function sentenceOf(parts: Parts, { event }: Frame): string {
  return (text.steps.sentences[event.kind] as Sentence)(event, (place) => placeName(parts, place));
}

export function StepStage() {
  const parts = useParts();
  const { stepper, basics } = parts;
  const [frames, index, frame] = [stepper.frames.value, stepper.index.value, stepper.frame.value];
  const legend = Object.entries((frames[0] && text.steps.legends[frames[0].event.kind]) ?? {});
  const spoken = legend.map(([tone, meaning]) => {
    const places = frame?.tones.flatMap((marked, place) => (marked === tone ? [place] : [])) ?? [];
    const names = places.length <= SPOKEN_PLACES ? places.map((place) => placeName(parts, place)) : [];
    return names.length > 0 ? text.steps.marked(meaning, names) : "";
  });
  const step = (icon: "first" | "back" | "forward" | "last", to: number) => (
    <IconButton
      icon={icon}
      label={text.steps[icon]}
      disabled={to === index || !frames[to]}
      onClick={() => stepper.goTo(to)}
    />
  );
  return (
    <>
      <div class="board">
        <Canvases show={(canvases, ended) => showSteps(canvases, parts, ended)} />
        <p id="position" class="visually-hidden">
          {spoken.join(" ")} {text.steps.keysInBrief}
        </p>
      </div>
      <ul class="legend steps" aria-label={text.page.legend}>
        {legend.map(([tone, meaning]) => {
          const [colour, opacity] = SHADES[tone as Tone] ?? [];
          return (
            <li key={tone}>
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
        <div class="words" aria-live="polite" aria-atomic="true">
          <p class="headline">
            {frame && <span class="round">{text.steps.position(index + 1, frames.length)} </span>}
            {frame ? (
              sentenceOf(parts, frame)
            ) : (
              <Message text={stepper.problem.value ?? text.steps.working} />
            )}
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
          aria-label={text.steps.slider}
          min={1}
          max={Math.max(frames.length, 1)}
          value={index + 1}
          onInput={({ currentTarget }) => stepper.goTo(currentTarget.valueAsNumber - 1)}
        />
        {basics.value.hasCorners && (
          <Segments
            label={text.steps.method}
            options={text.steps.methods}
            value={stepper.method.value}
            onChange={(method) => (stepper.method.value = method)}
          />
        )}
      </div>
    </>
  );
}
