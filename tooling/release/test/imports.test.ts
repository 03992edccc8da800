import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entriesOf, filesIn, projects, repository } from "../src/workspace.js";

const architecture = readFileSync(join(repository, "docs/architecture.md"), "utf8");
const rows = [...architecture.matchAll(/^\| `(?:apps\/)?([\w-]+)` /gm)].map(([, name]) => name);
const entries = projects.flatMap(({ manifest }) => entriesOf(manifest).map(({ specifier }) => specifier));

/** The rule that an import breaks, if any. `file` is relative to the package's `src`. */
function faultIn(name: string, file: string, specifier: string) {
  const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
  if (target.startsWith("../") && target !== "../package.json") return "leaves src";
  if (specifier.startsWith("@effuse/")) {
    if (!entries.includes(specifier)) return "is not an entry point";
    const other = specifier.split("/")[1];
    // A package's own socket entry is how it lets the platform choose.
    if (other !== name && rows.indexOf(other) > rows.indexOf(name)) return "is from a lower row";
  }
  const runsInBrowsers =
    name !== "server" && name !== "host" && !file.startsWith("server/") && file !== "socket/node.ts";
  if (runsInBrowsers && (/(^|\/)server(\/|$)|^@effuse\/host$/.test(target) || isBuiltin(specifier)))
    return "is for servers";
  return undefined;
}

test("the architecture's table lists every package", () => {
  expect(rows.toSorted()).toEqual(projects.map(({ name }) => name).sort());
});

test.for(projects)("$name imports only what the architecture allows", ({ name, folder }) => {
  const imports = filesIn(join(folder, "src"))
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(folder, "src", file), "utf8"))
        .importedFiles.map(({ fileName }) => ({ file, fileName, fault: faultIn(name, file, fileName) })),
    );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ fault }) => fault)).toEqual([]);
});

test.for([
  ["errors", "a.ts", "@effuse/client", "is from a lower row"],
  ["client", "a.ts", "@effuse/topics/src/keep.js", "is not an entry point"],
  ["client", "a/b.ts", "../../../topics/src/index.js", "leaves src"],
  ["client", "a.ts", "@effuse/topics/server", "is for servers"],
  ["topics", "client/a.ts", "../server/tree.js", "is for servers"],
  ["console", "a.ts", "node:fs", "is for servers"],
])("in %s, %s may not import %s", ([name, file, specifier, fault]) => {
  expect(faultIn(name, file, specifier)).toBe(fault);
});

/** A chain of imports, of types too, that leads back to its first file. */
function circleIn(importsOf: Map<string, string[]>): string[] | undefined {
  const cleared = new Set<string>();
  function from(file: string, way: string[]): string[] | undefined {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of importsOf.get(file) ?? []) {
      const circle = from(next, [...way, file]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  }
  return [...importsOf.keys()].map((file) => from(file, [])).find(Boolean);
}

test("a circle of imports is found", () => {
  const importsOf = new Map(Object.entries({ a: ["b"], b: ["c", "d"], d: ["b"] }));
  expect(circleIn(importsOf)).toEqual(["b", "d", "b"]);
});

test.for(["wire", "host", "protocol", "transport-ws", "messaging", "topics/src/server", "selectors"])(
  "%s has no circle of imports",
  (name) => {
    const folder = join(repository, "packages", name.includes("/") ? name : `${name}/src`);
    const importsOf = new Map(
      filesIn(folder).map((file) => [
        file,
        ts
          .preProcessFile(readFileSync(join(folder, file), "utf8"))
          .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
          .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/js$/, "ts")),
      ]),
    );
    expect(circleIn(importsOf)).toBeUndefined();
  },
);
