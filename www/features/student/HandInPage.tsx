// The page after an assignment's last task: what is unanswered, and the result as a link or a file.
import { useSignal } from "@preact/signals";
import { Download, QrCode as QrIcon, Share2 } from "lucide";
import { useEffect, useMemo } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Submission } from "../../core/types.ts";
import { student } from "../../text/student.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { CopyField } from "../../widgets/CopyField.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { submissionLink } from "../assignments/assignment-api.ts";
import { attemptsAt } from "../assignments/student-work.ts";
import { QrCode } from "../classroom/QrCode.tsx";
import { Page } from "../common/Page.tsx";
import { download } from "../files/download.ts";
import { NameForm } from "./NameForm.tsx";
import type { Runner } from "./runner.ts";
import { TaskList } from "./TaskList.tsx";

const words = student.handIn;

export function HandInPage({ runner, onLeave }: { runner: Runner; onLeave: () => void }) {
  const [{ tasks }, work] = [runner.source.assignment, runner.store.work.value];
  const submission = useMemo(() => runner.submission(), [runner, work]);
  const isRenaming = useSignal(false);
  const left = tasks.flatMap(({ kind }, index) =>
    kind === "read" || runner.store.isDone(index) ? [] : [index],
  );
  return (
    <Page label={words.title}>
      <div class="sheet">
        <div>
          <h2>{left.length > 0 ? words.unanswered(left.length) : words.allAnswered}</h2>
          {left.length > 0 && <p class="muted">{words.mayStillHandIn}</p>}
        </div>
        <TaskList runner={runner} indices={left} />
      </div>
      <div class="sheet">
        <div class="owner">
          <h2>{words.workOf(work.name)}</h2>
          <button type="button" aria-haspopup="dialog" onClick={() => (isRenaming.value = true)}>
            {words.rename}
          </button>
        </div>
        <Result submission={submission} />
      </div>
      <div class="sheet plain">
        <button type="button" onClick={onLeave}>
          {words.nextStudent}
        </button>
      </div>
      {isRenaming.value && <RenameDialog runner={runner} onClose={() => (isRenaming.value = false)} />}
    </Page>
  );
}

const fileNameOf = ({ title, name }: Submission) =>
  `${
    [name, title?.slice(0, 60)]
      .join(" ")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "") || "result"
  }.json`;

function Result({ submission }: { submission: Submission }) {
  const [made, showsCode] = [useSignal<{ address?: string; problem?: string }>({}), useSignal(false)];
  useEffect(() => {
    let isCurrent = true;
    made.value = {};
    submissionLink(submission).then(
      (link) => isCurrent && (made.value = { address: new URL(link, location.href).href }),
      (thrown: unknown) => isCurrent && (made.value = { problem: words.noLink(messageOf(thrown)) }),
    );
    return () => void (isCurrent = false);
  }, [submission]);
  const { address, problem } = made.value;
  // The link goes as text, since only a web address may be shared as a link. Closing the sheet rejects.
  const share = () => void navigator.share({ text: address }).catch(() => undefined);
  return (
    <>
      <p>{words.how}</p>
      {address ? (
        <CopyField label={words.link} value={address} />
      ) : (
        !problem && <p class="muted">{words.making}</p>
      )}
      <ErrorMessage message={problem} />
      {location.protocol === "file:" && <p>{words.fromLocalFile}</p>}
      <div class="buttons">
        {"share" in navigator && (
          <ToolButton icon={Share2} label={words.share} disabled={!address} onClick={share} />
        )}
        <ToolButton
          icon={QrIcon}
          label={words.code}
          aria-haspopup="dialog"
          disabled={!address}
          onClick={() => (showsCode.value = true)}
        />
        <ToolButton
          icon={Download}
          label={words.file}
          onClick={() => download(fileNameOf(submission), JSON.stringify(submission))}
        />
      </div>
      <p class="muted">{words.afterChanges}</p>
      {showsCode.value && address && (
        <Dialog
          title={words.workOf(submission.name)}
          look="fullscreen"
          onClose={() => (showsCode.value = false)}
        >
          <QrCode address={address} />
        </Dialog>
      )}
    </>
  );
}

function RenameDialog({ runner, onClose }: { runner: Runner; onClose: () => void }) {
  const [{ id, tasks }, { name, attempt }] = [runner.source.assignment, runner.store.work.value];
  const varying = tasks.flatMap(({ puzzle }, index) => (puzzle?.varies ? [index + 1] : []));
  function rename(name: string): void {
    runner.store.change({ name });
    onClose();
  }
  return (
    <Dialog title={words.rename} onClose={onClose}>
      <NameForm
        label={student.start.name}
        action={words.saveName}
        initial={name}
        taken={attemptsAt(id).flatMap((other) => (other.attempt === attempt ? [] : [other.name]))}
        onSubmit={rename}
      >
        {varying.length > 0 ? words.renameChanges(varying) : words.renameKeeps}
      </NameForm>
    </Dialog>
  );
}
