// The table of students by tasks. It is one stop for the Tab key, and the arrow keys move within it.
import { useSignal } from "@preact/signals";
import { ArrowDown, ArrowUp, ArrowUpDown } from "lucide";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { MarkRow, MarkTable } from "../../core/types.ts";
import { formatNumber } from "../../text/format.ts";
import { teacher } from "../../text/teacher.ts";
import { Icon } from "../../widgets/Icon.tsx";
import type { Marking, Order } from "./marking.ts";

const words = teacher.marking;
/** A large class is drawn a few rows at a time, so that no frame takes long. */
const CELLS_PER_FRAME = 300;
const STEPS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface Props {
  marking: Marking;
  table: MarkTable;
  /** In the order in which they are shown. */
  rows: MarkRow[];
  /** Without a task, the student's name was pressed. */
  onOpen: (row: MarkRow, task?: number) => void;
}

export function MarkGrid({ marking, table, rows, onOpen }: Props) {
  const body = useRef<HTMLTableSectionElement>(null);
  const batch = Math.ceil(CELLS_PER_FRAME / (table.tasks.length + 3));
  const drawn = useSignal(batch);
  // Preact skips an element that it has seen before, so sorting only moves the rows.
  const elements = useMemo(
    () =>
      new Map(
        table.rows.map((row, index) => [row, <Row key={index} row={row} table={table} onOpen={onOpen} />]),
      ),
    [table],
  );
  useEffect(() => {
    if (drawn.value < rows.length) drawn.value += batch;
  }, [drawn.value, rows.length]);

  const buttonAt = (row: number, column: number) =>
    body.current?.rows[row]?.querySelectorAll("button")[column];
  function makeTabStop(button: HTMLButtonElement | undefined): void {
    body.current?.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    button?.setAttribute("tabindex", "0");
  }
  useLayoutEffect(() => {
    if (!body.current?.querySelector("[tabindex='0']")) makeTabStop(buttonAt(0, 0));
  });
  useEffect(() => {
    const { lastCell } = marking;
    const button = lastCell && buttonAt(rows.indexOf(lastCell.row), lastCell.task + 1);
    if (!button) return;
    button.focus();
    marking.lastCell = undefined;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const [step, row] = [STEPS[event.key], (event.target as Element).closest("tr")];
    if (!step || !row || event.altKey) return;
    event.preventDefault();
    const column = [...row.querySelectorAll("button")].findIndex((button) => button === event.target);
    buttonAt(row.sectionRowIndex + step[0], column + step[1])?.focus();
  }
  return (
    <div class="mark-grid" style={{ "--columns": table.tasks.length + 1 }}>
      <table aria-busy={drawn.value < rows.length}>
        <caption class="visually-hidden">
          {words.table}. {words.keys}
        </caption>
        <thead>
          <tr>
            <SortHeader marking={marking} by="name" />
            <SortHeader marking={marking} by="total" />
            {table.tasks.map(({ title }, index) => (
              <th key={index} scope="col" title={title}>
                {index + 1}
                <small>{title}</small>
              </th>
            ))}
            <th scope="col">{words.hints}</th>
          </tr>
        </thead>
        <tbody
          ref={body}
          onKeyDown={onKeyDown}
          onFocusIn={({ target }) => target instanceof HTMLButtonElement && makeTabStop(target)}
        >
          {rows.slice(0, drawn.value).map((row) => elements.get(row))}
        </tbody>
      </table>
    </div>
  );
}

function SortHeader({ marking, by }: { marking: Marking; by: Order["by"] }) {
  const order = marking.order.value;
  const isChosen = order.by === by;
  return (
    <th scope="col" aria-sort={isChosen ? (order.isDescending ? "descending" : "ascending") : undefined}>
      <button
        type="button"
        onClick={() =>
          (marking.order.value = { by, isDescending: isChosen ? !order.isDescending : by === "total" })
        }
      >
        {words[by]}
        <Icon of={isChosen ? (order.isDescending ? ArrowDown : ArrowUp) : ArrowUpDown} />
      </button>
    </th>
  );
}

function Row({ row, table, onOpen }: Pick<Props, "table" | "onOpen"> & { row: MarkRow }) {
  return (
    <tr>
      <th scope="row">
        <button type="button" tabIndex={-1} onClick={() => onOpen(row)}>
          <bdi>{row.name}</bdi>
          {row.flags.length > 0 && (
            <small class="flag">
              {[...new Set(row.flags.map(({ kind }) => words.flagKinds[kind]))].join(", ")}
            </small>
          )}
        </button>
      </th>
      <td class="total">
        <b>{formatNumber(row.points)}</b>
        <span class="muted">/{table.most_points}</span>
      </td>
      {row.cells.map(({ mark: { status }, response }, task) => (
        <td key={task}>
          <button
            type="button"
            tabIndex={-1}
            class="sign"
            data-status={status}
            data-hints={response?.hints}
            aria-label={words.cell(row.name, task + 1, words.statuses[status][1], response?.hints ?? 0)}
            onClick={() => onOpen(row, task)}
          >
            {words.statuses[status][0]}
          </button>
        </td>
      ))}
      <td class="hints">{row.hints}</td>
    </tr>
  );
}

export function Legend({ table }: { table: MarkTable }) {
  const used = new Set(table.rows.flatMap(({ cells }) => cells.map(({ mark }) => mark.status as string)));
  return (
    <ul class="mark-legend" aria-label={words.legend}>
      {Object.entries(words.statuses).map(
        ([status, [sign, meaning]]) =>
          used.has(status) && (
            <li key={status}>
              <span class="sign" data-status={status}>
                {sign}
              </span>
              {meaning}
            </li>
          ),
      )}
      {table.rows.some(({ hints }) => hints > 0) && (
        <li>
          <span class="sign" data-hints={2} />
          {words.hintsMeaning}
        </li>
      )}
    </ul>
  );
}
