// An assignment's first page: what it is, and who is working.
import { useSignal } from "@preact/signals";
import { student } from "../../text/student.ts";
import { IconButton } from "../../widgets/controls.tsx";
import { Dialog } from "../../widgets/Dialog.tsx";
import { attemptKey, attemptsAt, saveWork, type Work } from "../assignments/student-work.ts";
import { Page } from "../common/Page.tsx";
import { NameForm } from "./NameForm.tsx";
import type { Source } from "./source.ts";
import { freshWork } from "./work-store.ts";

const words = student.start;

export function StartPage({ source, onStart }: { source: Source; onStart: (work: Work) => void }) {
  const { id, title, instructions, minutes, tasks } = source.assignment;
  const [attempts, doomed] = [attemptsAt(id), useSignal<Work | undefined>(undefined)];
  function remove({ attempt }: Work): void {
    saveWork(attemptKey(id, attempt), undefined);
    doomed.value = undefined;
  }
  const asked = doomed.value;
  return (
    <Page label={student.assignment}>
      <div class="sheet">
        <div>
          <p class="muted">{words.size(tasks.length, minutes)}</p>
          <h2>{title || student.assignment}</h2>
          {instructions && <p class="instructions">{instructions}</p>}
        </div>
        {attempts.length > 0 && (
          <ul class="rows" aria-label={words.started}>
            {attempts.map((work) => (
              <li key={work.attempt}>
                <button type="button" onClick={() => onStart(work)}>
                  <b>{words.continueAs(work.name)}</b>
                  <span class="muted">{student.progress(work.done, work.count)}</span>
                </button>
                <IconButton
                  icon="bin"
                  label={words.remove(work.name)}
                  onClick={() => (doomed.value = work)}
                />
              </li>
            ))}
          </ul>
        )}
        <NameForm
          label={attempts.length > 0 ? words.otherName : words.name}
          action={words.start}
          taken={attempts.map(({ name }) => name)}
          onSubmit={(name) => onStart(freshWork(source, name))}
        >
          {words.nameUse} {tasks.some(({ puzzle }) => puzzle?.varies) && words.nameMakesTasks}
        </NameForm>
      </div>
      {asked && (
        <Dialog title={words.remove(asked.name)} onClose={() => (doomed.value = undefined)}>
          <p>{words.removeMeaning}</p>
          <div class="buttons">
            <button type="button" onClick={() => (doomed.value = undefined)}>
              {words.keep}
            </button>
            <button type="button" class="primary" onClick={() => remove(asked)}>
              {words.confirmRemove}
            </button>
          </div>
        </Dialog>
      )}
    </Page>
  );
}
