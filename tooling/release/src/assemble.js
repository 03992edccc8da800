// Makes the `effuse` package that a git install gives: dist/NAME is a copy of each built package, with its
// imports of the others turned into relative ones. So it runs the very files that are published.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { entriesOf, filesIn, published, readManifest, repository } from "./workspace.js";

const output = join(repository, "dist");
const entries = new Map(
  published.flatMap(({ name, manifest }) =>
    entriesOf(manifest).map(({ specifier, targets }) => [specifier, { name, targets }]),
  ),
);

function specifierFrom(file, specifier) {
  // This one depends on the platform, which the root manifest's `imports` decide.
  if (specifier === "@effuse/transport-ws/socket") return "#socket";
  const { name, targets } = entries.get(specifier);
  const target = targets[/\.c[jt]s$/.test(file) ? "require" : "import"].default.replace("./dist", name);
  return `./${posix.relative(posix.dirname(file), target)}`;
}

rmSync(output, { recursive: true, force: true });
for (const { name, folder } of published) {
  for (const path of filesIn(join(folder, "dist"))) {
    const file = `${name}/${path}`;
    const code = readFileSync(join(folder, "dist", path), "utf8").replace(
      /\b(from |import ?\(?|require\()["'](@effuse\/[\w/-]+)["']/g,
      (_, keyword, specifier) => `${keyword}"${specifierFrom(file, specifier)}"`,
    );
    mkdirSync(dirname(join(output, file)), { recursive: true });
    writeFileSync(join(output, file), code);
  }
}
chmodSync(join(repository, readManifest(repository).bin.effuse), 0o755);
