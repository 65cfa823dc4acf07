// An opened result. It joins its assignment's table, or else waits here until that assignment is given.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { teacher } from "../../text/teacher.ts";
import { CopyField } from "../../widgets/CopyField.tsx";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { Page } from "../common/Page.tsx";
import { AssignmentInput } from "./AssignmentInput.tsx";
import { assignmentIn, kindOf, type ReadResults, resultsIn, type Source } from "./documents.ts";
import { startDraft } from "./draft.ts";
import { markingOf } from "./marking.ts";
import { assignmentFor, resultsWaitingAt, useReceiver } from "./receive.ts";
import { LESSONS } from "../classroom/lesson-files.ts";
import { fullAddress, markingLink, redirect } from "./teacher-links.ts";

const words = teacher.result;

function join(id: string, read: ReadResults): void {
  markingOf(id).add(read);
  redirect(markingLink(id));
}

export function ResultScreen({ link }: { link: string }) {
  const waiting = useSignal<ReadResults | undefined>(undefined);
  useEffect(() => {
    const left = new AbortController();
    void Promise.resolve(resultsWaitingAt(link) ?? resultsIn(link)).then((read) => {
      if (left.signal.aborted) return;
      const assignment = assignmentFor(read);
      if (assignment) join(assignment.id, read);
      else waiting.value = read;
    });
    return () => left.abort();
  }, [link]);

  const read = waiting.value;
  const submission = read?.found[0]?.submission;
  const lesson = LESSONS.find(({ id }) => id === submission?.assignment);
  async function supply(source: Source): Promise<boolean> {
    const assignment = await assignmentIn(source);
    if (!read?.found.some((one) => one.submission.assignment === assignment.id))
      throw new Error(words.other(assignment.title, submission?.title ?? ""));
    join(startDraft(assignment).id, read);
    return true;
  }
  useReceiver(
    async (source) => submission !== undefined && (await kindOf(source)) === "assignment" && supply(source),
  );

  return (
    <Page label={words.label}>
      <div class="teacher result">
        <h2>
          {submission
            ? words.title(submission.name, submission.title ?? "", read.found.length - 1)
            : words.label}
        </h2>
        {!read && <p class="muted">{words.reading}</p>}
        {!submission && <ErrorMessage message={read?.problems[0]?.message} />}
        {submission && read.found.length === 1 && (
          <section class="teacher-card">
            <h3>{words.student}</h3>
            <p>{words.studentHelp}</p>
            <CopyField label={words.link} value={fullAddress(link)} />
          </section>
        )}
        {submission && (
          <section class="teacher-card">
            <h3>{words.teacher}</h3>
            <p>{words.teacherHelp}</p>
            <AssignmentInput open={supply} />
            {lesson && (
              <button type="button" onClick={() => join(startDraft(lesson).id, read)}>
                {words.useLesson(lesson.title)}
              </button>
            )}
          </section>
        )}
      </div>
    </Page>
  );
}
