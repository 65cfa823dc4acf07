import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { type Parts, useParts } from "../app/parts.ts";
import { messageOf } from "../core/refusal.ts";
import type { Format, Overlay, Scenario, TableKind } from "../core/types.ts";
import { text } from "../text/index.ts";
import { Field } from "../ui/controls.tsx";
import { Dialog, Problem } from "../ui/Dialog.tsx";
import { fileWorker } from "../worker/background.ts";
import { download, pngOf, svgAddress } from "./download.ts";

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

/** The position as it stood when the dialog opened. The computer may play on behind it. */
function snapshot(parts: Parts): { scenario: Scenario; overlay: Overlay } {
  const { lab, basics } = parts;
  return {
    scenario: lab.scenario.peek(),
    overlay: { pursuers: lab.pursuers.peek(), ...basics.peek().overlay(parts) },
  };
}

export function ExportDialog({ onClose }: { onClose: () => void }) {
  const parts = useParts();
  const { lab, shelf, basics } = parts;
  const [worker, { scenario, overlay }] = [useMemo(fileWorker, []), useMemo(() => snapshot(parts), [parts])];
  const [isPrint, preview] = [useSignal(false), useSignal<string | undefined>(undefined)];
  const outcome = useSignal<{ said?: string; problem?: string }>({});
  const fail = (thrown: unknown) => (outcome.value = { problem: messageOf(thrown) });
  const figure = (format: "svg" | "tikz") =>
    worker.ask((work) =>
      work.figure(scenario, overlay, location.href, isPrint.value ? "print" : "colour", format),
    );
  useEffect(() => () => worker.end(), [worker]);
  useEffect(() => void figure("svg").then((svg) => (preview.value = svgAddress(svg)), fail), [isPrint.value]);

  const save = (part: string, format: string, make: () => Promise<BlobPart>) => () => {
    const saved = shelf.entries.find(({ key }) => key === shelf.current.value)?.saved;
    const name = `${saved?.name ?? scenario.board ?? "board"}${part}.${EXTENSIONS[format] ?? format}`;
    outcome.value = { said: text.files.working };
    make().then((content) => {
      download(name, content);
      outcome.value = { said: text.files.wrote(name) };
    }, fail);
  };
  const [isMap, hasArrows] = [Boolean(lab.artist.drawing.value?.map), scenario.graph?.directed];
  const fits = (format: Format) =>
    format === "map" ? isMap : !hasArrows || (format !== "graph6" && format !== "sparse6");
  const tables: TableKind[] = basics.value.hasValues(scenario.game) ? ["strategy", "values"] : ["strategy"];
  const isSolved = lab.solver.table.value.state === "ready";
  return (
    <Dialog title={text.files.exportTitle} onClose={onClose}>
      <div class="preview">{preview.value && <img src={preview.value} alt={text.files.figurePreview} />}</div>
      <div class="exports">
        <Field label={text.files.figure}>
          {entriesOf(text.files.figureFormats).map(([format, title]) => (
            <button
              key={format}
              type="button"
              onClick={save("", format, () =>
                format === "png" ? figure("svg").then(pngOf) : figure(format),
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
                onClick={save("", format, () => worker.ask((work) => work.writeBoard(scenario, format)))}
              >
                {title}
              </button>
            ))}
        </Field>
        {tables
          .filter(() => lab.allows("hints"))
          .map((kind) => (
            <Field key={kind} label={text.files.tables[kind]}>
              {entriesOf(text.files.tableFormats).map(([format, title]) => (
                <button
                  key={format}
                  type="button"
                  aria-label={text.files.tableAs(text.files.tables[kind], title)}
                  disabled={!isSolved}
                  onClick={save(`-${scenario.game.kind}-${kind}`, format, () =>
                    lab.solver.list(scenario, kind, format),
                  )}
                >
                  {title}
                </button>
              ))}
            </Field>
          ))}
      </div>
      <Problem message={outcome.value.problem} />
      <p class="quiet said" aria-live="polite">
        {outcome.value.said ?? (!isSolved && text.files.awaitsSolver)}
      </p>
    </Dialog>
  );
}
