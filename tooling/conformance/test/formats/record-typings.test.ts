import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../../..", import.meta.url));
const probe = fileURLToPath(new URL("record-typings.probe.ts", import.meta.url));
const matched = {
  Schema: "Schema",
  SchemaBuilder: "SchemaBuilder",
  RecordModel: "RecordModel",
  MutableRecordModel: "MutableRecordModel",
  RecordV2: "RecordV2",
  RecordV2Builder: "RecordV2Builder",
  RecordV2Delta: "RecordV2Delta",
  Change: "Change",
  RecordDefinition: "Record",
  FieldDefinition: "Field",
};

test("our record types satisfy the stock client's typings", () => {
  // The last pair does not match, which shows that neither side has collapsed to `any`.
  const checks = [...Object.entries(matched), ["RecordModel", "MutableRecordModel"]].map(
    ([ours, theirs]) => `((value: ours.${ours}): stock.${theirs} => value);`,
  );
  const lines = [
    'import type * as ours from "@effuse/record-schema";',
    'import type * as stock from "diffusion";',
    ...checks,
  ];

  const { options } = ts.getParsedCommandLineOfConfigFile(`${root}tsconfig.json`, {}, ts.sys);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === probe ? lines.join("\n") : ts.sys.readFile(name));
  const program = ts.createProgram([probe], options, host);
  const faults = program
    .getSemanticDiagnostics(program.getSourceFile(probe))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

  expect(faults).toEqual([expect.stringMatching(/RecordModel<ModelObject>' is missing .*: set, add/)]);
});
