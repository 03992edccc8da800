// A README in the repository links to the manual and to other packages, which a tarball does not have around it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { projectNamed, renamed, repository } from "./workspace.js";

/** Matches code too, so that what looks like a link inside it is passed over. */
const CODE_OR_LINK = /^```[\s\S]*?^```|`[^`\n]*`|(!?)\[([^\]]*)\]\((?!https?:|#)([^)#\s]+)(#[^)]*)?\)/gm;
const TARBALL = /\.\/effuse-([a-z-]+)-\*\.tgz/g;
const TARBALL_NOTICE = /^Install from (?:the )?tarballs?\b.*?\n\n/ms;

/** The page with install commands that are right for this kind of tarball. */
function readPage(file, scope) {
  const text = readFileSync(file, "utf8");
  if (scope) return renamed(text.replace(TARBALL_NOTICE, "").replace(TARBALL, "@effuse/$1"), scope);
  return text.replace(TARBALL, (glob, name) =>
    glob.replace("*", projectNamed(`@effuse/${name}`).manifest.version),
  );
}

/**
 * Writes the README, the changelog, and the pages of the manual that the README links to. Links among these still
 * work, and any other becomes plain text.
 */
export function writePages({ folder }, destination, scope) {
  const readme = join(folder, "README.md");
  const linked = [...readPage(readme, scope).matchAll(CODE_OR_LINK)]
    .flatMap(([, , , path]) => (path ? resolve(folder, path) : []))
    .filter((file) => dirname(file) === join(repository, "docs") && file.endsWith(".md"));
  const places = new Map([
    ...[readme, join(folder, "CHANGELOG.md")].filter(existsSync).map((file) => [file, basename(file)]),
    ...linked.map((file) => [file, join("docs", basename(file))]),
  ]);

  for (const [file, place] of places) {
    const text = readPage(file, scope).replace(CODE_OR_LINK, (whole, image, label, path, anchor = "") => {
      if (!path) return whole;
      const target = places.get(resolve(dirname(file), path));
      if (!target) return image ? "" : label;
      return `[${label}](${relative(dirname(place), target).replaceAll("\\", "/")}${anchor})`;
    });
    mkdirSync(dirname(join(destination, place)), { recursive: true });
    writeFileSync(join(destination, place), text);
  }
}
