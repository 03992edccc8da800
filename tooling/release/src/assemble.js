// Makes the `effuse` package that a git install gives: dist/NAME is a copy of each built package, which imports the
// others as `effuse/NAME`, just as users do.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { copyBuilt, published, readManifest, repository } from "./workspace.js";

const output = join(repository, "dist");

rmSync(output, { recursive: true, force: true });
for (const project of published) copyBuilt(project, join(output, project.name), "effuse");
chmodSync(join(repository, readManifest(repository).bin.effuse), 0o755);
