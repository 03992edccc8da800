import {
  projectNamed,
  published,
  readManifest,
  repository,
  thirdPartyNeedsOf,
  typesVersionsOf,
} from "./workspace.js";

/** A package's entries as the `effuse` package offers them, under the same conditions. */
function entriesInRoot({ name, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([path]) => path !== "./package.json")
    .map(([path, targets]) => [
      `./${name}${path.slice(1)}`,
      JSON.parse(JSON.stringify(targets).replaceAll('"./dist/', `"./dist/${name}/`)),
    ]);
}

/**
 * The root manifest as the packages' own require it to be. A git install reads no other, so it has every entry, every
 * third-party dependency, and the version that `effuse --version` prints.
 */
export function derivedRootManifest() {
  const manifest = {
    ...readManifest(repository),
    version: projectNamed("@effuse/server").manifest.version,
    exports: { ...Object.fromEntries(published.flatMap(entriesInRoot)), "./package.json": "./package.json" },
    ...thirdPartyNeedsOf(published),
  };
  return { ...manifest, typesVersions: typesVersionsOf(manifest) };
}
