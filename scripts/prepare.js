// Builds the package when npm packs it or installs it from git, but not when it only fills this folder's node_modules.
import { spawnSync } from "node:child_process";

const { INIT_CWD, npm_command } = process.env;
const isOwnInstall = INIT_CWD === process.cwd() && ["install", "ci"].includes(npm_command ?? "");

// What the build says goes to standard error, since `npm pack` prints its result on standard output.
if (!isOwnInstall) process.exit(spawnSync("npm run build", { shell: true, stdio: [0, 2, 2] }).status ?? 1);
