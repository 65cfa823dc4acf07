// The pages that one student gets.
import { Fragment } from "preact";
import "../../styles/paper.css";
import { paper } from "../../text/paper.ts";
import { QrCode } from "../classroom/QrCode.tsx";
import { AnswerArea } from "./AnswerArea.tsx";
import { BoardFigure } from "./BoardFigure.tsx";
import type { PrintedCode } from "./printed-code.ts";
import type { PrintedTask } from "./sheet.ts";

interface Props {
  title: string;
  instructions?: string;
  /** Which of several different sheets it is. */
  letter?: string;
  code?: PrintedCode;
  tasks: PrintedTask[];
}

/** The task whose picture each task uses: its own, or the same one just above it. */
function pictureOwners(tasks: PrintedTask[]): PrintedTask[] {
  const looks = ({ picture }: PrintedTask) => JSON.stringify(picture);
  const owners: PrintedTask[] = [];
  for (const task of tasks) {
    const above = owners.at(-1);
    const shares = above?.picture && !above.isDrawnOn && !task.isDrawnOn && task.space?.kind !== "moves";
    owners.push(shares && looks(above) === looks(task) ? above : task);
  }
  return owners;
}

export function Worksheet({ title, instructions, letter, code, tasks }: Props) {
  const owners = pictureOwners(tasks);
  const newRules = (index: number) =>
    [...new Set(tasks[index]?.rules)].filter(
      (rule) => !tasks.slice(0, index).some(({ rules }) => rules.includes(rule)),
    );
  const rulesBefore = (index: number) =>
    newRules(index).length > 0 && (
      <div class="sheet-rules">
        {newRules(index).map(({ name, text }) => (
          <p key={name}>
            <b>{name}.</b> {text}
          </p>
        ))}
      </div>
    );
  return (
    <article class="worksheet">
      {code && "address" in code && (
        <figure class="sheet-code">
          <QrCode {...code} />
          <figcaption>{paper.online}</figcaption>
        </figure>
      )}
      <p class="name-and-date">
        <span>{paper.name}</span>
        <span>{paper.date}</span>
      </p>
      <h2 class="sheet-title">
        {title || paper.untitled} {letter && <small>{paper.variant(letter)}</small>}
      </h2>
      {instructions && <p class="own-words">{instructions}</p>}
      {tasks.map((task, index) => (
        <Fragment key={index}>
          {rulesBefore(index)}
          <TaskBlock
            task={task}
            letter={letter}
            shared={owners[index] === task ? undefined : owners[index]}
          />
        </Fragment>
      ))}
      {code && "whyNot" in code && <p class="small-print">{code.whyNot}</p>}
    </article>
  );
}

/** `shared` is the task whose picture this one uses. */
function TaskBlock({ task, letter, shared }: { task: PrintedTask; letter?: string; shared?: PrintedTask }) {
  const { number, title, text, space } = task;
  const picture = shared ? undefined : task.picture;
  const facts = shared
    ? [
        paper.sameBoard(shared.number ?? 0),
        ...(String(shared.facts) === String(task.facts) ? [] : task.facts),
      ]
    : task.facts;
  const hasOnlyDots = !picture && space?.kind === "dots";
  return (
    <section class={`sheet-task ${picture?.layout.isWide ? "stacked" : ""}`}>
      <div class="statement">
        {number !== undefined && (
          <h3>
            <span class="number">
              {number}
              {letter}
            </span>{" "}
            {title}
          </h3>
        )}
        {text && <p class="own-words">{text}</p>}
        {facts.length > 0 && <p class="facts">{facts.join(" ")}</p>}
      </div>
      {picture && <BoardFigure picture={picture} />}
      {space &&
        (hasOnlyDots ? (
          <AnswerArea space={space} />
        ) : (
          <div class="answer-area">
            <AnswerArea space={space} />
          </div>
        ))}
    </section>
  );
}
