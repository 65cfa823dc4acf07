// The teacher's pages: for each task, the answer on every sheet, the explanation and the note.
import { paper } from "../../text/paper.ts";
import { BoardFigure } from "./BoardFigure.tsx";
import { type KeyEntry, letterOf, type PrintedTask } from "./sheet.ts";

/** The distinct texts, each with the letters of the sheets that have it. A text that all of them have needs none. */
function bySheet(entries: (KeyEntry | undefined)[], textOf: (entry: KeyEntry) => string | undefined) {
  const texts = entries.map((entry) => entry && textOf(entry));
  const distinct = [...new Set(texts)];
  return distinct.flatMap((text) => {
    const letters = texts.flatMap((other, sheet) => (other === text ? [letterOf(sheet)] : []));
    return text ? [{ text, letters: distinct.length > 1 ? letters.join(", ") : undefined }] : [];
  });
}

export function KeyPages({
  title,
  notes,
  sheets,
}: {
  title: string;
  notes?: string;
  sheets: PrintedTask[][];
}) {
  return (
    <article class="worksheet answer-key">
      <h2 class="sheet-title">{paper.keyTitle(title || paper.untitled)}</h2>
      {notes && <p class="own-words">{notes}</p>}
      {sheets[0]?.some(({ key }) => key?.isOneOfMany) && <p class="facts">{paper.oneBestAnswer}</p>}
      {sheets[0]?.map(({ number, key }, index) => {
        const entries = sheets.map((tasks) => tasks[index]?.key);
        const answers = bySheet(entries, ({ option, answer = "" }) =>
          option ? `${option}) ${answer}` : answer,
        );
        if (!key || !(key.answer ?? key.explanation ?? key.note)) return null;
        return (
          <section key={number} class="sheet-task">
            <div class="statement">
              <h3>
                <span class="number">{number}</span>{" "}
                {bySheet(entries, ({ heading }) => heading)
                  .map(({ text }) => text)
                  .join(" / ")}
              </h3>
              {answers.map(({ letters, text }) => (
                <p key={text} class="right-answer">
                  {letters && <b>{paper.variant(letters)}: </b>}
                  {text}
                </p>
              ))}
              {bySheet(entries, ({ explanation }) => explanation).map(({ letters, text }) => (
                <p key={text} class="facts own-words">
                  {letters && <b>{paper.variant(letters)}: </b>}
                  {text}
                </p>
              ))}
              {key.note && (
                <p class="facts own-words">
                  <b>{paper.note}:</b> {key.note}
                </p>
              )}
            </div>
            {key.example && <BoardFigure picture={key.example} />}
          </section>
        );
      })}
    </article>
  );
}
