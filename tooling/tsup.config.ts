import { readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { TYPINGS_BANNER, writeTypings } from "./write-typings.js";

// Every package builds with this file. Its entries are whatever its manifest points at: dist/NAME.js comes
// from src/NAME.ts.
const { exports, bin, sideEffects, version } = JSON.parse(readFileSync("package.json", "utf8"));

function entriesNamedIn(manifestField: unknown): Record<string, string> {
  const built = JSON.stringify(manifestField ?? {}).matchAll(/dist\/([\w/-]+)\.js"/g);
  return Object.fromEntries([...built].map(([, name]) => [name, `src/${name}.ts`]));
}

/** `constructor(readonly x)` compiles to a field `x;` and to `this.x = x`. The first is dead weight in a bundle. */
function withoutRedundantFields(code: string): string {
  return code.replace(/^class .*?^}/gms, (body) => {
    const assignments = /^ {2}constructor\(.*?^ {2}}/ms.exec(body)?.[0] ?? "";
    return body.replace(/^ {2}(\w+);\n/gm, (field, name) =>
      assignments.includes(`\n    this.${name} = ${name};`) ? "" : field,
    );
  });
}

/**
 * A library keeps one file for each module. An application's bundler can then leave out whole modules, static
 * blocks and all, and a module that two entries share is loaded once under `require` too.
 */
const library: Options = {
  entry: ["src/**/*.ts"],
  bundle: false,
  esbuildPlugins: [
    {
      // The module reads the manifest, which only bundling would take in.
      name: "inline-version",
      setup(build) {
        build.onLoad({ filter: /src.version\.ts$/ }, () => ({
          contents: `export const version = "${version}";`,
        }));
      },
    },
  ],
  plugins: [
    { name: "drop-redundant-fields", renderChunk: (code) => ({ code: withoutRedundantFields(code) }) },
    {
      name: "require-cjs-siblings",
      renderChunk(code) {
        if (this.format !== "cjs") return undefined;
        return { code: code.replace(/require\("(\.[^"]+)\.js"\)/g, 'require("$1.cjs")') };
      },
    },
  ],
};

/** The server is bundled, which takes in the console's files. */
const program: Options = {
  entry: { ...entriesNamedIn(exports), ...entriesNamedIn(bin) },
  dts: { entry: entriesNamedIn(exports), banner: TYPINGS_BANNER },
  esbuildOptions(options, { format }) {
    // Only `createRequire` is given it, which takes a path too. tsup's own shim gives the page's URL under jsdom.
    if (format === "cjs") options.define = { ...options.define, "import.meta.url": "__filename" };
  },
};

export default defineConfig(({ dts }) => ({
  ...(sideEffects === false ? library : program),
  onSuccess: sideEffects === false && dts !== false ? async () => writeTypings() : undefined,
  format: ["esm", "cjs"],
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
  silent: true,
}));
