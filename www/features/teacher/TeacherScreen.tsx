import { text } from "../../text/index.ts";
import { Page } from "../common/Page.tsx";

export function TeacherScreen() {
  return (
    <Page label={text.classroom.teach}>
      <h2>{text.classroom.teach}</h2>
    </Page>
  );
}
