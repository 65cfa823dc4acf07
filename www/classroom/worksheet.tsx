// A sheet of paper for one position. While it is in the page, it is all that prints.
import { render } from "preact";
import { addressOf } from "../app/address.ts";
import type { Parts } from "../app/parts.ts";
import type { Scenario } from "../core/types.ts";
import { svgAddress } from "../files/download.ts";
import { GAMES } from "../games/panel.ts";
import { text } from "../text/index.ts";
import { placeName } from "../ui/narration.ts";
import { fileWorker } from "../worker/background.ts";
import { QrCode } from "./QrCode.tsx";

const ANSWER_LINES = 6;

function Worksheet({ scenario, figure, givens }: { scenario: Scenario; figure: string; givens: string[] }) {
  const [{ brief, game }, words] = [scenario, text.classroom];
  const basics = GAMES[game.kind];
  return (
    <>
      <p class="blanks">
        <span>{words.name}</span>
        <span>{words.date}</span>
      </p>
      <h1>{brief?.title ?? basics.title}</h1>
      <p class="instructions">{brief?.instructions}</p>
      <img src={figure} alt={text.files.figurePreview} />
      <div class="beside">
        <div>
          <h2>{words.rules}</h2>
          <ul>
            {[...basics.rules(game), ...basics.conditions(game), ...givens].map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
          </ul>
        </div>
        <figure>
          <QrCode address={addressOf(scenario)} />
          <figcaption>{words.playOnline}</figcaption>
        </figure>
      </div>
      <h2>{words.answer}</h2>
      {Array.from({ length: ANSWER_LINES }, (_, line) => (
        <hr key={line} />
      ))}
    </>
  );
}

export async function printWorksheet(scenario: Scenario, parts: Parts): Promise<void> {
  const pursuers = parts.lab.pursuers.value;
  const givens = parts.basics.value.givens?.(scenario.game, (place) => placeName(parts, place)) ?? [];
  const worker = fileWorker();
  const svg = await worker
    .ask((work) => work.figure(scenario, { pursuers }, location.href, "print", "svg"))
    .finally(() => worker.end());
  document.querySelector(".worksheet")?.remove();
  const sheet = document.body.appendChild(
    Object.assign(document.createElement("article"), { className: "worksheet" }),
  );
  render(<Worksheet scenario={scenario} figure={svgAddress(svg)} givens={givens} />, sheet);
  await sheet.querySelector("img")?.decode();
  addEventListener("afterprint", () => sheet.remove(), { once: true });
  print();
}
