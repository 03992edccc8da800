import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** The built package as a browser application that imports `name` would ship it. */
async function bundle(name: string) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from "@effuse/datatypes"`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    globalName: "bundled",
    write: false,
  });
  return outputFiles[0].text;
}

// Text that survives minifying, from each part.
const marks = {
  json: "JSON cannot hold",
  string: "text or null",
  int64: "an integer or null",
  double: "a float or null",
  binary: "Binary <",
  recordV2: "The schema has no record",
};

test.each(Object.keys(marks))("importing %sDataType leaves the others out", async (name) => {
  const code = await bundle(`${name}DataType`);
  expect(Object.keys(marks).filter((part) => code.includes(marks[part]))).toEqual([name]);
});

test("the bundle runs without Node's globals", async () => {
  const program = `${await bundle("datatypes")}
    const json = bundled.datatypes.json();
    const next = json.readValue(json.writeValue({ city: "Zürich", id: 2n ** 60n }));
    json.from({ city: "Zürich" }).apply(next.diff({ city: "Zürich" })).toString()`;
  expect(runInNewContext(program, { TextEncoder, TextDecoder })).toBe(
    '{"city":"Zürich","id":1152921504606846976}',
  );
});
