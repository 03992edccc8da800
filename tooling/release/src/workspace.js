import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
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

/**
 * The entries' typings for TypeScript's `node10` resolution, which does not read `exports`. It is the default for
 * `module: commonjs`, and so under ts-jest.
 */
export function typesVersionsOf(manifest) {
  const paths = entriesOf(manifest)
    .filter(({ specifier }) => specifier !== manifest.name)
    .map(({ specifier, targets }) => [specifier.slice(manifest.name.length + 1), [targets.require.types]]);
  return paths.length > 0 ? { "*": Object.fromEntries(paths) } : undefined;
}

/** Every file below a folder, relative to it. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.\w+$/.test(path))
    .map((path) => path.replaceAll("\\", "/"));

export const writeManifest = (folder, manifest) =>
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

export const isOurs = (name) => name.startsWith("@effuse/");

export const projectNamed = (name) => published.find(({ manifest }) => manifest.name === name);

/** The other packages that a package needs, directly or through each other. */
export function siblingsOf(project) {
  const found = new Set([project]);
  // The set grows while it is walked.
  for (const { manifest } of found)
    for (const name of Object.keys(manifest.dependencies ?? {}).filter(isOurs)) found.add(projectNamed(name));
  return [...found].slice(1);
}

/** The dependency fields of a manifest that holds the code of all these packages. Empty ones are undefined. */
export function thirdPartyNeedsOf(members) {
  const fields = ["dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"];
  return Object.fromEntries(
    fields.map((field) => {
      const needs = members
        .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !isOurs(name))
        .sort(([one], [other]) => (one < other ? -1 : 1));
      return [field, needs.length > 0 ? Object.fromEntries(needs) : undefined];
    }),
  );
}

/** Puts another prefix, such as `@acme` or `effuse`, before the packages' names wherever a text has them. */
export const renamed = (text, prefix) => text.replaceAll("@effuse/", `${prefix}/`);

/** Copies a package's built files into `destination`, with the packages' names under `prefix`. */
export function copyBuilt({ folder, manifest }, destination, prefix = "@effuse") {
  const built = join(folder, "dist");
  if (!existsSync(built)) throw new Error(`${manifest.name} is not built. Run \`pnpm run build\` first.`);
  for (const file of filesIn(built)) {
    mkdirSync(dirname(join(destination, file)), { recursive: true });
    writeFileSync(join(destination, file), renamed(readFileSync(join(built, file), "utf8"), prefix), {
      mode: statSync(join(built, file)).mode,
    });
  }
}
