import { ChevronLeft } from "lucide";
import { navigate } from "../../state/address-bar.ts";
import { teacher } from "../../text/teacher.ts";
import { ToolButton } from "../../widgets/controls.tsx";
import { LIST_LINK } from "./teacher-links.ts";

export function BackToList() {
  return (
    <ToolButton
      icon={ChevronLeft}
      class="quiet"
      label={teacher.assignments}
      onClick={() => navigate(LIST_LINK)}
    />
  );
}
