import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("../../../..", import.meta.url));

/** Compiles modules, given by name, against the packages' source. Each fault quotes the text where it lies. */
export function typeFaults(modules: Record<string, string>): string[] {
  const sources = new Map(
    Object.entries(modules).map(([name, text]) => [
      fileURLToPath(new URL(`${name}.probe.ts`, import.meta.url)),
      text,
    ]),
  );
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => sources.get(file) ?? readFile(file);
  const program = ts.createProgram([...sources.keys()], options, host);
  return [...sources].flatMap(([name, text]) => {
    const file = program.getSourceFile(name)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (fault) =>
        `${text.slice(fault.start).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`,
    );
  });
}
