import init from "../../pkg/bindings.js";
import type { Lab } from "../app/lab.ts";
import { fullCore } from "../core/modules.ts";
import type { About, Kind, Setup } from "../core/types.ts";
import { GAMES } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { Field, NumberInput, Segments, useInputValue } from "../ui/controls.tsx";
import { Problem } from "../ui/Dialog.tsx";
import { Bench } from "./bench.ts";
import { sizesOf } from "./link.ts";
import { Results } from "./Results.tsx";

const words = text.experiments;

export interface OpenBench {
  bench: Bench;
  Screen: typeof BenchScreen;
}

export async function openBench(lab: Lab): Promise<OpenBench> {
  await init({ module_or_path: (await fullCore()).module });
  return { bench: new Bench(lab), Screen: BenchScreen };
}

function BenchScreen({ bench }: { bench: Bench }) {
  const [summary, state] = [bench.summary.value, bench.state.value];
  if (!summary) return null;
  const [done, all] = [summary.rows.reduce((sum, { trials }) => sum + trials, 0), bench.plan.trials()];
  return (
    <main class="bench">
      <section class="sheet setup" aria-label={words.settings}>
        <p class="quiet">{words.intro}</p>
        <select
          aria-label={words.experiment}
          value={summary.about.name}
          onChange={({ currentTarget }) => bench.change({ name: currentTarget.value })}
        >
          {(Object.keys(GAMES) as Kind[]).map((kind) => (
            <optgroup key={kind} label={GAMES[kind].title}>
              {bench.all
                .filter(({ game }) => game === kind)
                .map(({ name, title }) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <Settings bench={bench} about={summary.about} />
        <Problem message={bench.problem.value} />
        <button
          type="button"
          class="primary"
          disabled={state === "done"}
          onClick={() => (state === "working" ? bench.stop() : bench.run())}
        >
          {state === "working" ? words.stop : state === "stopped" ? words.goOn : words.run}
        </button>
        <progress aria-label={words.progress} value={done} max={all} />
        <p role="status" aria-busy={state === "working"} data-run={state}>
          {words.status(words.states[state], done, all)}
        </p>
        <h3>{words.difference}</h3>
        <p class="quiet">{summary.about.note}</p>
      </section>
      <Results key={summary.about.name} bench={bench} summary={summary} />
    </main>
  );
}

function Settings({ bench, about }: { bench: Bench; about: About }) {
  const [given, { sizes, samples, seconds, seed }] = [
    bench.setup.value,
    JSON.parse(bench.plan.setup()) as Setup,
  ];
  const change = (changes: Partial<Setup>) => bench.change({ ...given, ...changes });
  const listed = sizes?.join(", ") ?? "";
  return (
    <div>
      <Field label={words.preset}>
        <Segments
          label={words.preset}
          options={words.presets}
          value={given.full ? "full" : "quick"}
          onChange={(preset) => bench.change({ name: given.name, seed, full: preset === "full" })}
        />
      </Field>
      <Field label={words.sizes}>
        <input
          ref={useInputValue(listed)}
          aria-label={words.sizes}
          aria-describedby="sizes"
          onChange={({ currentTarget: input }) => {
            const typed = sizesOf(input.value);
            input.value = listed;
            change({ sizes: typed });
          }}
        />
        <span id="sizes" class="quiet aside">
          {about.sizes}
        </span>
      </Field>
      <Field label={words.samples}>
        <NumberInput
          label={words.samples}
          value={samples}
          min={1}
          onChange={(samples) => change({ samples })}
        />
      </Field>
      <Field label={words.seconds}>
        <NumberInput
          label={words.seconds}
          value={seconds}
          min={0}
          step="any"
          onChange={(seconds) => change({ seconds })}
        />
      </Field>
      <Field label={words.seed}>
        <NumberInput label={words.seed} value={seed} min={0} onChange={(seed) => change({ seed })} />
      </Field>
    </div>
  );
}
