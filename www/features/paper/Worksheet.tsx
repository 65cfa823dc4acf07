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

/** Leaves out a picture, and then its facts, that the task just above has too. */
function withoutRepeats(tasks: PrintedTask[]): PrintedTask[] {
  let [pictureOwner, factsOwner]: (PrintedTask | undefined)[] = [];
  return tasks.map((task) => {
    const needsOwn =
      task.isDrawnOn === true || pictureOwner?.isDrawnOn === true || task.space?.kind === "moves";
    if (!task.picture || needsOwn || JSON.stringify(task.picture) !== JSON.stringify(pictureOwner?.picture)) {
      pictureOwner = factsOwner = task;
      return task;
    }
    if (String(task.facts) === String(factsOwner?.facts))
      return { ...task, picture: undefined, facts: [paper.sameGame(factsOwner?.number ?? 0)] };
    factsOwner = task;
    return {
      ...task,
      picture: undefined,
      facts: [paper.sameBoard(pictureOwner?.number ?? 0), ...task.facts],
    };
  });
}

export function Worksheet({ title, instructions, letter, code, tasks }: Props) {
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
      {withoutRepeats(tasks).map((task, index) => (
        <Fragment key={index}>
          {rulesBefore(index)}
          <TaskBlock task={task} letter={letter} />
        </Fragment>
      ))}
      {code && "whyNot" in code && <p class="small-print">{code.whyNot}</p>}
    </article>
  );
}

function TaskBlock({ task, letter }: { task: PrintedTask; letter?: string }) {
  const { number, title, text, facts, picture, space } = task;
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
