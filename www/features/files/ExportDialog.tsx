import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Format, TableKind } from "../../core/types.ts";
import { type AppState, useApp } from "../../state/app-state.ts";
import { text } from "../../text/index.ts";
import { Field } from "../../widgets/controls.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { startFileWorker } from "../../worker/client.ts";
import type { FigureSource } from "../../worker/file-worker.ts";
import { shownStep } from "../steps/shown-step.ts";
import { useStepPlayer } from "../steps/step-player.ts";
import { download, svgDataUrl } from "./download.ts";

const EXTENSIONS: Record<string, string | undefined> = {
  graph6: "g6",
  sparse6: "s6",
  digraph6: "d6",
  edges: "edges.txt",
  map: "map.txt",
  tikz: "tex",
};

const entriesOf = <Key extends string>(titles: Record<Key, string>) =>
  Object.entries(titles) as [Key, string][];

/** The position or the step at the time the dialog opened. The computer may keep playing while it is open. */
function snapshot(app: AppState): FigureSource {
  const { session, gameUi } = app;
  return {
    scenario: session.scenario.peek(),
    game: session.matchGame(),
    base: location.href,
    step: shownStep(app),
    overlay: { pursuers: session.pursuers.peek(), ...gameUi.peek().overlay(app) },
  };
}

export function ExportDialog({ onClose }: { onClose: () => void }) {
  const app = useApp();
  const { session, savedBoards, gameUi } = app;
  const [worker, source] = [useMemo(startFileWorker, []), useMemo(() => snapshot(app), [app])];
  const [{ scenario }, stepNumber] = [source, useStepPlayer().index.value + 1];
  const [isPrint, preview] = [useSignal(false), useSignal<string | undefined>(undefined)];
  const outcome = useSignal<{ message?: string; problem?: string }>({});
  const fail = (thrown: unknown) => (outcome.value = { problem: messageOf(thrown) });
  const ink = isPrint.value ? "print" : "colour";
  const figure = (format: "svg" | "tikz") => worker.request((api) => api.figure(source, ink, format));
  useEffect(() => () => worker.terminate(), [worker]);
  useEffect(() => void figure("svg").then((svg) => (preview.value = svgDataUrl(svg)), fail), [isPrint.value]);

  const save = (part: string, format: string, make: () => Promise<BlobPart>) => () => {
    const saved = savedBoards.entries.find(({ key }) => key === savedBoards.currentKey.value)?.saved;
    const name = `${saved?.name ?? scenario.board ?? "board"}${part}.${EXTENSIONS[format] ?? format}`;
    outcome.value = { message: text.files.working };
    make().then((content) => {
      download(name, content);
      outcome.value = { message: text.files.wrote(name) };
    }, fail);
  };
  const [isMap, hasArrows] = [Boolean(session.drawing.value?.map), scenario.graph?.directed];
  const fits = (format: Format) =>
    format === "map" ? isMap : !hasArrows || (format !== "graph6" && format !== "sparse6");
  const tables: TableKind[] = gameUi.value.hasValues(scenario.game) ? ["strategy", "values"] : ["strategy"];
  const isSolved = session.solver.table.value.state === "ready";
  return (
    <Dialog title={text.files.exportTitle} onClose={onClose}>
      <div class="preview">{preview.value && <img src={preview.value} alt={text.files.figurePreview} />}</div>
      <div class="exports">
        <Field label={text.files.figure}>
          {entriesOf(text.files.figureFormats).map(([format, title]) => (
            <button
              key={format}
              type="button"
              onClick={save(source.step ? `-step-${stepNumber}` : "", format, () =>
                format === "png" ? worker.request((api) => api.png(source, ink)) : figure(format),
              )}
            >
              {title}
            </button>
          ))}
          <label class="check">
            <input
              type="checkbox"
              checked={isPrint.value}
              onChange={({ currentTarget }) => (isPrint.value = currentTarget.checked)}
            />
            {text.files.print}
          </label>
        </Field>
        <Field label={text.files.board}>
          {entriesOf(text.files.boardFormats)
            .filter(([format]) => fits(format))
            .map(([format, title]) => (
              <button
                key={format}
                type="button"
                onClick={save("", format, () => worker.request((api) => api.writeBoard(scenario, format)))}
              >
                {title}
              </button>
            ))}
        </Field>
        {tables
          .filter(() => session.allows("hints") && session.allows("verdict"))
          .map((kind) => (
            <Field key={kind} label={text.files.tables[kind]}>
              {entriesOf(text.files.tableFormats).map(([format, title]) => (
                <button
                  key={format}
                  type="button"
                  aria-label={text.files.tableAs(text.files.tables[kind], title)}
                  disabled={!isSolved}
                  onClick={save(`-${scenario.game.kind}-${kind}`, format, () =>
                    session.solver.exportTable(scenario, kind, format),
                  )}
                >
                  {title}
                </button>
              ))}
            </Field>
          ))}
      </div>
      <ErrorMessage message={outcome.value.problem} />
      <p class="muted export-status" aria-live="polite">
        {outcome.value.message ?? (!isSolved && text.files.awaitsSolver)}
      </p>
    </Dialog>
  );
}
