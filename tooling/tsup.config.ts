import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// Every package builds with this file. Its entries are whatever its manifest points at:
// dist/NAME.js comes from src/NAME.ts or src/NAME/index.ts.
const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));

function entriesNamedIn(manifestField: unknown): Record<string, string> {
  const built = JSON.stringify(manifestField ?? {}).matchAll(/dist\/([\w/-]+)\.js"/g);
  return Object.fromEntries(
    [...built].map(([, name]) => [
      name,
      existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`,
    ]),
  );
}

export default defineConfig({
  entry: { ...entriesNamedIn(exports), ...entriesNamedIn(bin) },
  dts: { entry: entriesNamedIn(exports) },
  format: ["esm", "cjs"],
  target: "es2022",
  shims: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
