import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** What an application's bundler makes of the built packages, with no configuration. */
async function bundle(contents: string) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    absWorkingDir: fileURLToPath(new URL("../../..", import.meta.url)),
    // An application has no tsconfig that points at our source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && path !== "<stdin>")
    .map(([path]) => path.replace(/^packages\/([\w-]+)\/dist/, "$1"));
  return { modules, gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}

test("the whole client is at most 60,000 bytes gzipped, and holds only its own code", async () => {
  const { modules, gzipped } = await bundle(
    'export * from "@effuse/client"; export { default } from "@effuse/client";',
  );
  console.log(`The whole client is ${gzipped} bytes gzipped.`);
  expect(modules).toContain("client/connect.js");
  expect(gzipped).toBeLessThanOrEqual(60_000);
  expect(modules.filter((path) => /\/server\/|classic|node_modules/.test(path))).toEqual([]);
});

test.for([
  'export { datatypes } from "@effuse/client";',
  'import { datatypes } from "@effuse/client"; export const json = datatypes.json();',
])("%s leaves the rest of the client out", async (program) => {
  const { modules, gzipped } = await bundle(program);
  // `datatypes.timeseries` needs the layout of an event.
  const event =
    /^wire\/codec\/|^protocol\/services\/time-series-event|^topics\/client\/(arguments|series\/event)/;
  const values = /^(errors|record-codec|record-schema|datatypes)\//;
  expect(modules.filter((path) => !values.test(path) && !event.test(path))).toEqual(["client/datatypes.js"]);
  expect(gzipped).toBeLessThan(17_000);
});

test("one type from @effuse/datatypes leaves the other types out", async () => {
  const { modules } = await bundle('export { doubleDataType } from "@effuse/datatypes";');
  expect(modules).toContain("datatypes/types/double.js");
  expect(modules.filter((path) => /record-schema|json|delta\/diff/.test(path))).toEqual([]);
});
