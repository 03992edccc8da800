// Turbo restores a cached build over whatever is in dist/, so the files of earlier builds would be packed with it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { published } from "./workspace.js";

for (const { folder } of published) rmSync(join(folder, "dist"), { recursive: true, force: true });
