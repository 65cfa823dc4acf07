// The place on a sheet where an answer is written.
import { paper } from "../../text/paper.ts";
import { type AnswerSpace, letterOf } from "./sheet.ts";

/** The dots across and down, and the millimetres between them. */
const [COLUMNS, ROWS, GAP] = [9, 5, 11];

const times = <T,>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

export function AnswerArea({ space }: { space: AnswerSpace }) {
  switch (space.kind) {
    case "box":
      return (
        <p class="answer-box">
          <b>{space.label}</b> <span class="blank" /> {space.note}
        </p>
      );
    case "options":
      return (
        <ul class="answer-options">
          {space.options.map((option, index) => (
            <li key={index}>
              <span class="blank" /> <b>{letterOf(index).toLowerCase()})</b> <span>{option}</span>
            </li>
          ))}
        </ul>
      );
    case "lines":
      return (
        <div class="answer-lines">
          <p>{space.label}:</p>
          {times(space.count, (line) => (
            <div key={line} />
          ))}
        </div>
      );
    case "route":
      return (
        <div>
          <p>{paper.route}:</p>
          <p class="answer-route">
            {times(space.boxes, (box) => (
              <span key={box} class="blank" />
            ))}
          </p>
        </div>
      );
    case "moves": {
      const columns = [...space.columns, ...(space.wideColumn ? [space.wideColumn] : [])];
      return (
        <table class="answer-moves">
          <thead>
            <tr>
              <th>{space.corner}</th>
              {columns.map((column) => (
                <th key={column} class={column === space.wideColumn ? "widest" : undefined}>
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {space.rows.map((row) => (
              <tr key={row}>
                <th>{row}</th>
                {columns.map((column) => (
                  <td key={column} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
    }
    case "dots":
      return (
        <svg
          class="answer-dots"
          width={`${COLUMNS * GAP}mm`}
          height={`${ROWS * GAP}mm`}
          viewBox={`-0.5 -0.5 ${COLUMNS} ${ROWS}`}
          role="img"
          aria-label={paper.dots}
        >
          {times(COLUMNS * ROWS, (dot) => (
            <circle key={dot} cx={dot % COLUMNS} cy={Math.floor(dot / COLUMNS)} r={0.04} />
          ))}
        </svg>
      );
  }
}
