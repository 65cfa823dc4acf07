// The catalogue: all that the page says. A translation is a copy of this folder.
import { editor } from "./editor.ts";
import { files } from "./files.ts";

export const text = { editor, files };
