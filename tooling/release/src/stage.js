// Lays out the folder from which a package's tarball is made.
//
// The `@effuse` scope on the public registry is another project's, so no tarball may depend on a name in it. A package
// either carries its siblings, or moves with them to a scope that its publisher owns.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writePages } from "./pages.js";
import {
  copyBuilt,
  isOurs,
  projectNamed,
  renamed,
  repository,
  siblingsOf,
  thirdPartyNeedsOf,
  typesVersionsOf,
  writeManifest,
} from "./workspace.js";

/** Starts the folder afresh with what both kinds of tarball hold, and gives the manifest that they share. */
function stageOwnFiles(project, destination, scope) {
  rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination, { recursive: true });
  copyBuilt(project, join(destination, "dist"), scope);
  copyFileSync(join(repository, "LICENSE"), join(destination, "LICENSE"));
  writePages(project, destination, scope);
  const { scripts, devDependencies, publishConfig, ...manifest } = project.manifest;
  return { ...manifest, typesVersions: typesVersionsOf(manifest), files: ["dist", "docs", "CHANGELOG.md"] };
}

/**
 * The siblings go in `dist/node_modules`, where imports find them unchanged and package managers do not look. They keep
 * their names and versions, by which TypeScript takes two tarballs' copies of a class for one type.
 */
export function stageStandalone(project, destination) {
  const manifest = stageOwnFiles(project, destination);
  const siblings = siblingsOf(project);
  for (const sibling of siblings) {
    const { name, version, license, type, sideEffects, main, types, browser, exports, imports } =
      sibling.manifest;
    const folder = join(destination, "dist/node_modules", name);
    copyBuilt(sibling, join(folder, "dist"));
    writeManifest(folder, {
      name,
      version,
      license,
      type,
      sideEffects,
      main,
      types,
      typesVersions: typesVersionsOf(sibling.manifest),
      browser,
      exports,
      imports,
    });
  }
  writeManifest(destination, { ...manifest, ...thirdPartyNeedsOf([project, ...siblings]) });
}

/** The package under another scope, such as `@acme`, with ordinary dependencies on its siblings there. */
export function stageInScope(project, destination, scope) {
  const manifest = stageOwnFiles(project, destination, scope);
  const withRanges = JSON.stringify(manifest, (key, value) =>
    isOurs(key) && value === "workspace:^" ? `^${projectNamed(key).manifest.version}` : value,
  );
  writeManifest(destination, JSON.parse(renamed(withRanges, scope)));
}
