import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages and the apps. `name` is the folder's, which is the package's without its scope. */
export const projects = ["packages", "apps"].flatMap((parent) =>
  readdirSync(join(repository, parent))
    .filter((name) => !name.startsWith("."))
    .map((name) => {
      const folder = join(repository, parent, name);
      return { name, folder, manifest: readManifest(folder) };
    }),
);

export const published = projects.filter(({ manifest }) => !manifest.private);

/** What users can import from a package, each with the files that Node takes for `import` and `require`. */
export const entriesOf = ({ name, exports }) =>
  Object.entries(exports)
    .filter(([path]) => path !== "./package.json")
    .map(([path, targets]) => ({ specifier: name + path.slice(1), targets: targets.node ?? targets }));

/** Every file below a folder, relative to it. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.\w+$/.test(path))
    .map((path) => path.replaceAll("\\", "/"));
