import "../../styles/teacher.css";
import { teacher } from "../../text/teacher.ts";
import { AssignmentList } from "./AssignmentList.tsx";
import { Builder } from "./Builder.tsx";
import { draftOf } from "./draft.ts";
import { MarkingScreen } from "./MarkingScreen.tsx";
import { ResultScreen } from "./ResultScreen.tsx";
import { currentFragment } from "./teacher-links.ts";

export function TeacherScreen() {
  const fragment = currentFragment();
  const [, view, id = ""] = /^#(teach|mark|r)=(.*)$/.exec(fragment) ?? [];
  if (view === "r") return <ResultScreen key={fragment} link={fragment} />;
  const draft = view === undefined ? undefined : draftOf(id);
  if (!draft) return <AssignmentList problem={view && teacher.notFound} />;
  return view === "mark" ? (
    <MarkingScreen key={id} assignment={draft.assignment.value} />
  ) : (
    <Builder key={id} draft={draft} />
  );
}
