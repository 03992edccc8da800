import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { repository } from "../support/samples.js";

test("the sessions of both clients have the types that publishers and subscribers need", () => {
  const file = join(repository, "tooling/conformance/test/classic/sessions.types.ts");
  const { options } = ts.getParsedCommandLineOfConfigFile(join(repository, "tsconfig.json"), {}, ts.sys);
  const program = ts.createProgram([file], options);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe("");
});
