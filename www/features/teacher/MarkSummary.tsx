// What stands under the table: how each task went, the flags with their reasons, and what could not be marked.
import type { MarkRow, MarkTable } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { Message } from "../../widgets/controls.tsx";
import type { ReadingProblem } from "../../state/class-records.ts";

const words = teacher.marking;
const MAX_LISTED = 50;

export function TaskSummaries({ table: { tasks, rows } }: { table: MarkTable }) {
  return (
    <section class="teacher-card" aria-labelledby="by-task">
      <h3 id="by-task">{words.byTask}</h3>
      <ol class="task-summaries">
        {tasks.map(({ title, points, correct, common_mistake: mistake }, index) => (
          <li key={index}>
            <b>
              {index + 1}. {title}
            </b>
            {points > 0 ? (
              <span class="share">
                <progress aria-hidden="true" max={rows.length} value={correct} />
                {words.rightOf(correct, rows.length)}
              </span>
            ) : (
              <span class="muted">{teacher.builder.notMarked}</span>
            )}
            {mistake && <p class="muted">{words.commonMistake(mistake.text, mistake.count)}</p>}
          </li>
        ))}
      </ol>
    </section>
  );
}

function Reasons({ items }: { items: ReadingProblem[] }) {
  return (
    <ul class="reasons">
      {items.slice(0, MAX_LISTED).map(({ source, message }, index) => (
        <li key={index}>
          <b>
            <bdi>{source}</bdi>
          </b>
          <span>
            <Message text={message} />
          </span>
        </li>
      ))}
      {items.length > MAX_LISTED && <li class="muted">{words.more(items.length - MAX_LISTED)}</li>}
    </ul>
  );
}

export function Flags({ rows }: { rows: MarkRow[] }) {
  const flagged = rows.filter(({ flags }) => flags.length > 0);
  return flagged.length === 0 ? null : (
    <section class="teacher-card" aria-labelledby="flags">
      <h3 id="flags">{words.flags}</h3>
      <Reasons
        items={flagged.map(({ name, flags }) => ({
          source: name,
          message: flags.map(({ text }) => text).join(" "),
        }))}
      />
    </section>
  );
}

export function Problems({ problems, onClear }: { problems: ReadingProblem[]; onClear?: () => void }) {
  return problems.length === 0 ? null : (
    <section class="teacher-card unread" aria-labelledby="problems">
      <h3 id="problems">{words.problems}</h3>
      <Reasons items={problems} />
      {onClear && (
        <button type="button" onClick={onClear}>
          {words.clearProblems}
        </button>
      )}
    </section>
  );
}
