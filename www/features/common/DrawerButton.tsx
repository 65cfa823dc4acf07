import type { IconNode } from "lucide";
import { type Drawer, openDrawers, toggleDrawer } from "../../state/drawers.ts";
import { ToolButton } from "../../widgets/controls.tsx";

export function DrawerButton({ drawer, icon, label }: { drawer: Drawer; icon: IconNode; label: string }) {
  return (
    <ToolButton
      icon={icon}
      label={label}
      aria-expanded={openDrawers.value.includes(drawer)}
      onClick={() => toggleDrawer(drawer)}
    />
  );
}
