import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the compiler refuses each misspelt or misshapen object, and nothing else", () => {
  const fixture = path("fixtures/typed-objects.ts");
  const source = readFileSync(fixture, "utf8");
  const { config } = ts.readConfigFile(path("../../../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path("../../.."));
  options.types = [];

  // With the directives switched off, the errors must turn up on exactly the lines that they mark.
  const host = ts.createCompilerHost(options);
  host.readFile = (name) =>
    name === fixture ? source.replaceAll("@ts-expect-error", "") : ts.sys.readFile(name);
  const program = ts.createProgram([fixture], options, host);
  const file = program.getSourceFile(fixture);
  const lines = source.split("\n");
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);

  const marked = lines.filter((_, index) => lines[index - 1]?.includes("@ts-expect-error"));
  expect(marked).toContain("object.Line[0].prise;");
  expect(refused).toEqual(marked);
});
