// Importing this module bundles the page from source, so tests need no build. build.js saves the result as
// dist/assets.js, which the server's build inlines.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { outputFiles } = await build({
  entryPoints: ["src/main.tsx", "src/styles/index.css"].map((path) => ({ in: here(path), out: "console" })),
  tsconfig: here("tsconfig.json"),
  // The type checker's paths name the socket for Node.
  alias: { "@effuse/transport-ws/socket": here("../../packages/transport-ws/src/socket/browser.ts") },
  banner: { js: `/*! Includes Preact.\n${readFileSync(here("node_modules/preact/LICENSE"), "utf8")}*/` },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  outdir: "dist",
  write: false,
});

export const assets = Object.fromEntries([
  ...["index.html", "icon.svg"].map((name) => [name, readFileSync(here(`src/${name}`), "utf8")]),
  ...outputFiles.map(({ path, text }) => [basename(path), text]),
]);
