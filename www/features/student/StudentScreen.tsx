// The screen of an assignment, a lesson or a preview. It follows the address.
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import { navigate, readAddress, writeAddress } from "../../state/address-bar.ts";
import { useApp } from "../../state/app-state.ts";
import { student as words } from "../../text/student.ts";
import { ErrorMessage } from "../../widgets/Dialog.tsx";
import { attemptKey, lessonKey, loadWork, type Work } from "../assignments/student-work.ts";
import { Page } from "../common/Page.tsx";
import { HandInPage } from "./HandInPage.tsx";
import { LessonEndPage } from "./LessonEndPage.tsx";
import { isStudentLink } from "./lazy-student.ts";
import { Runner } from "./runner.ts";
import type { ShellParts } from "./shell-parts.ts";
import { type Source, sourceOf } from "./source.ts";
import { StartPage } from "./StartPage.tsx";
import { TaskBar } from "./TaskBar.tsx";
import { TaskView } from "./TaskView.tsx";
import { freshWork, WorkStore } from "./work-store.ts";
import "../../styles/student.css";

export function StudentScreen({ parts }: { parts: ShellParts }) {
  const { session } = useApp();
  const opened = useSignal<{ source?: Source; problem?: string }>({});
  useLayoutEffect(() => {
    let latest = {};
    function follow(): void {
      const [{ fragment }, request] = [readAddress(), (latest = {})];
      if (!isStudentLink(fragment)) return;
      [opened.value, session.isFrozen.value] = [{}, true];
      sourceOf(fragment).then(
        (source) => request === latest && (opened.value = { source }),
        (thrown: unknown) => request === latest && (opened.value = { problem: messageOf(thrown) }),
      );
    }
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const { source, problem } = opened.value;
  if (source) return <Attempt source={source} parts={parts} />;
  if (problem === undefined)
    return (
      <main class="loading">
        <p role="status" data-state="working">
          {words.opening}
        </p>
      </main>
    );
  return (
    <Page label={words.notOpened}>
      <div class="sheet">
        <h2>{words.notOpened}</h2>
        <ErrorMessage message={problem} />
        {readAddress().fragment.startsWith("#a=") && <p>{words.askForLink}</p>}
      </div>
    </Page>
  );
}

/** An assignment's student is noted in the history's entry, so a reload asks nothing and a new tab does. */
function firstStore(source: Source): WorkStore | undefined {
  const { role, assignment } = source;
  if (role === "preview") return new WorkStore(source, freshWork(source));
  const { attempt = "" } = (readAddress().state ?? {}) as { attempt?: string };
  const key = role === "lesson" ? lessonKey(assignment.id) : attemptKey(assignment.id, attempt);
  const work = loadWork(key) ?? (role === "lesson" ? freshWork(source) : undefined);
  return work && new WorkStore(source, work, key);
}

function Attempt({ source, parts }: { source: Source; parts: ShellParts }) {
  const app = useApp();
  const runner = useSignal<Runner | null | undefined>(undefined);
  function run(store: WorkStore | undefined): void {
    runner.peek()?.dispose();
    runner.value = store ? new Runner(app, source, store) : null;
  }
  useLayoutEffect(() => {
    run(firstStore(source));
    return () => runner.peek()?.dispose();
  }, [source]);
  function choose(work: Work | undefined): void {
    writeAddress({ fragment: source.link, state: work ? { attempt: work.attempt } : null });
    run(work && new WorkStore(source, work, attemptKey(source.assignment.id, work.attempt)));
  }
  function leave(): void {
    if (source.role === "assignment") choose(undefined);
    else navigate(source.role === "lesson" ? "#learn" : `#teach=${source.assignment.id}`);
  }

  if (runner.value === null) return <StartPage source={source} onStart={choose} />;
  return runner.value ? <Tasks runner={runner.value} parts={parts} onLeave={leave} /> : null;
}

function Tasks({ runner, parts, onLeave }: { runner: Runner; parts: ShellParts; onLeave: () => void }) {
  const isUnsaved = runner.store.isUnsaved.value;
  useEffect(() => {
    if (!isUnsaved || runner.source.role !== "assignment") return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isUnsaved]);
  return (
    <>
      <TaskBar runner={runner} onLeave={onLeave} />
      {runner.index.value < runner.count ? (
        <TaskView runner={runner} parts={parts} onLeave={onLeave} />
      ) : runner.source.role === "lesson" ? (
        <LessonEndPage runner={runner} />
      ) : (
        <HandInPage runner={runner} onLeave={onLeave} />
      )}
    </>
  );
}
