// Decides where an assignment or a result goes that is opened, dropped or pasted anywhere on the page.
import { useEffect } from "preact/hooks";
import type { Assignment } from "../../core/types.ts";
import { navigate } from "../../state/address-bar.ts";
import { submissionLink } from "../assignments/assignment-api.ts";
import { savedAssignment } from "../assignments/saved-assignments.ts";
import { assignmentIn, kindOf, type ReadResults, resultsIn, type Source } from "./documents.ts";
import { openedAssignment } from "./overlay-state.ts";
import { markingLink } from "./teacher-links.ts";
import { markingOf } from "./marking.ts";

/** Resolves to false if the source is not for it. */
type Receiver = (source: Source) => Promise<boolean>;

let ownReceiver: Receiver | undefined;
/** Results that wait for their assignment, and the link of the first, which is in the address meanwhile. */
let waiting: { link: string; read: ReadResults } | undefined;

export const resultsWaitingAt = (link: string) => (waiting?.link === link ? waiting.read : undefined);

/** While the component is on screen, it gets the first say on whatever is dropped or pasted. */
export function useReceiver(receiver: Receiver): void {
  useEffect(() => {
    ownReceiver = receiver;
    return () => (ownReceiver = undefined);
  });
}

/** The saved assignment that the first of these results with one is for. */
export const assignmentFor = ({ found }: ReadResults): Assignment | undefined =>
  found
    .map(({ submission }) => submission.assignment)
    .filter((id, index, ids) => ids.indexOf(id) === index)
    .map(savedAssignment)
    .find(Boolean);

async function receiveResults(source: Source): Promise<void> {
  const read = await resultsIn(source);
  const [[first], assignment] = [read.found, assignmentFor(read)];
  if (!first) throw new Error(read.problems[0]?.message);
  if (assignment) markingOf(assignment.id).add(read);
  else waiting = { link: await submissionLink(first.submission), read };
  navigate(assignment ? markingLink(assignment.id) : (waiting?.link ?? ""));
}

/** Resolves to false for anything else, such as a board. Rejects if it is damaged. */
export async function receive(source: Source): Promise<boolean> {
  if (await ownReceiver?.(source)) return true;
  const kind = await kindOf(source);
  if (kind === "result") await receiveResults(source);
  if (kind === "assignment") openedAssignment.value = await assignmentIn(source);
  return kind !== undefined;
}
