import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";

/** So that users whose `lib` is older can still check `Symbol.dispose` and `ErrorOptions` in our typings. */
export const TYPINGS_BANNER =
  '/// <reference lib="esnext.disposable" />\n/// <reference lib="es2022.error" />';

/**
 * Writes a `.d.ts` and a `.d.cts` for each module of the package in the working folder. tsup's bundled typings
 * lose the `type` of `export type`, and so promise values that do not exist.
 */
export function writeTypings(): void {
  const ts: typeof import("typescript") = createRequire(resolve("package.json"))("typescript");
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // Checking is the typecheck script's job.
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  const { diagnostics } = ts
    .createProgram(fileNames, { ...options, ...emitting })
    .emit(undefined, (file, text) => {
      const path = join("dist", relative("src", file));
      const typings = `${TYPINGS_BANNER}\n${text}`;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typings);
      writeFileSync(
        path.replace(/ts$/, "cts"),
        typings.replace(/(from |import\()"(\.[^"]+)\.js"/g, '$1"$2.cjs"'),
      );
    });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
