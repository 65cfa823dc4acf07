import { StudentScreen } from "../features/student/StudentScreen.tsx";
import { Drawers } from "./Drawers.tsx";
import { Toolbar, Workspace } from "./GameScreen.tsx";
import { Help } from "./Help.tsx";

const PARTS = { Workspace, Toolbar, Drawers, Help };

export const AssignmentScreen = () => <StudentScreen parts={PARTS} />;
