import { useSignal } from "@preact/signals";
import { FileDown, QrCode as CodeIcon } from "lucide";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { messageOf } from "../../core/errors.ts";
import type { Assignment } from "../../core/types.ts";
import { teacher } from "../../text/teacher.ts";
import { Field, Message, ToolButton } from "../../widgets/controls.tsx";
import { CopyField } from "../../widgets/CopyField.tsx";
import { Dialog, ErrorMessage } from "../../widgets/Dialog.tsx";
import { assignmentLink, studentCopy } from "../assignments/assignment-api.ts";
import { QrCode } from "../classroom/QrCode.tsx";
import { downloadAssignment, embedCode } from "./sharing.ts";
import type { TaskCheck } from "./task-checks.ts";
import { fullAddress } from "./teacher-links.ts";

const words = teacher.handOut;
/** A longer address needs a code of more than 117 modules a side, which a class cannot scan from a projector. */
const MAX_SCANNED_LENGTH = 1270;

interface GateProps {
  checks: TaskCheck[];
  onFix: (index: number) => void;
  onClose: () => void;
  children: ComponentChildren;
}

/** Shows its children once every task is known to be sound, or the teacher has seen which are not. */
export function ProblemGate({ checks, onFix, onClose, children }: GateProps) {
  const isOverruled = useSignal(false);
  const done = checks.filter(({ isDone }) => isDone).length;
  const problems = checks.flatMap(({ problem }, index) => (problem === undefined ? [] : { problem, index }));
  if (isOverruled.value || (done === checks.length && problems.length === 0)) return <>{children}</>;
  return (
    <Dialog title={words.checkTitle} onClose={onClose}>
      <p aria-live="polite">
        {done < checks.length
          ? words.checking(done, checks.length)
          : words.problems(problems.map(({ index }) => index + 1))}
      </p>
      {problems.map(({ problem, index }) => (
        <div key={index} class="notice problem fixable">
          <p>
            <Message text={problem} />
          </p>
          <button type="button" onClick={() => onFix(index)}>
            {words.fix(index + 1)}
          </button>
        </div>
      ))}
      <div class="buttons">
        <button type="button" onClick={() => (isOverruled.value = true)}>
          {words.anyway}
        </button>
      </div>
    </Dialog>
  );
}

interface Props {
  assignment: Assignment;
  /** Called whenever the teacher takes the link, the code or the file. */
  onHandedOut: () => void;
  onClose: () => void;
}

export function HandOutDialog({ assignment, onHandedOut, onClose }: Props) {
  const [address, copy] = [
    useSignal<string | undefined>(undefined),
    useSignal<Assignment | undefined>(undefined),
  ];
  const [problem, showsCode] = [useSignal<string | undefined>(undefined), useSignal(false)];
  useEffect(() => {
    const fail = (thrown: unknown) => (problem.value = messageOf(thrown));
    // An assignment that is too large for a link can still be a file.
    studentCopy(assignment).then((made) => (copy.value = made), fail);
    assignmentLink(assignment).then((link) => (address.value = fullAddress(link)), fail);
  }, [assignment]);

  const [link, file, title] = [address.value, copy.value, teacher.named(assignment.title)];
  const isLocal = location.protocol === "file:";
  const isScannable = !isLocal && link !== undefined && link.length <= MAX_SCANNED_LENGTH;
  if (showsCode.value && link)
    return (
      <Dialog key="code" title={title} look="fullscreen" onClose={() => (showsCode.value = false)}>
        <QrCode address={link} />
      </Dialog>
    );
  return (
    <Dialog title={words.title} onClose={onClose}>
      <p>{words.how}</p>
      <ErrorMessage message={problem.value} />
      {link && (
        <div class="wide-labels" onClick={onHandedOut} onCopy={onHandedOut}>
          <Field label={words.link}>
            <CopyField label={words.link} value={link} />
          </Field>
          <Field label={teacher.position.embed}>
            <CopyField label={teacher.position.embed} value={embedCode(link, title)} />
          </Field>
        </div>
      )}
      {link && !isScannable && (
        <div class="notice">
          <p>{isLocal ? words.local : words.tooLong(link.length)}</p>
        </div>
      )}
      {file && (
        <>
          <div class="buttons spread" onClick={onHandedOut}>
            {isScannable && (
              <ToolButton
                icon={CodeIcon}
                class="primary"
                label={words.showCode}
                onClick={() => (showsCode.value = true)}
              />
            )}
            <ToolButton
              icon={FileDown}
              class={isScannable ? "" : "primary"}
              label={words.file}
              onClick={() => downloadAssignment(file, "students")}
            />
          </div>
          <p class="muted">{words.fileMeaning}</p>
        </>
      )}
    </Dialog>
  );
}
