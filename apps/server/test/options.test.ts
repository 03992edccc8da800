import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { createOriginCheck } from "../src/http/origins.js";
import { fromCommandLine, resolveOptions } from "../src/options/resolve.js";

test("a flag wins over its variable, that over the config file, and that over the default", () => {
  const folder = mkdtempSync(join(tmpdir(), "effuse-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = join(folder, "effuse.json");
  const port = fc.option(fc.nat(65_535), { nil: undefined });
  fc.assert(
    fc.property(port, port, port, (flag, variable, file) => {
      writeFileSync(config, JSON.stringify({ port: file }));
      const given = fromCommandLine(
        { port: flag?.toString(), config },
        { EFFUSE_PORT: variable?.toString() },
      );
      expect(resolveOptions(given).port).toBe(flag ?? variable ?? file ?? 8080);
    }),
  );
});

test("a wrong value is named as its source spells it", () => {
  expect(() => fromCommandLine({ maxTopics: "many" }, {})).toThrow(
    '--max-topics must be a whole number from 1 to 2147483647, not "many"',
  );
  expect(() => fromCommandLine({}, { EFFUSE_DEV: "perhaps" })).toThrow("EFFUSE_DEV must be true or false");
  expect(() => resolveOptions({ prot: 1 } as any)).toThrow('The option "prot" is not a setting');
  expect(() => resolveOptions({ tlsKey: "key.pem" })).toThrow("both --tls-cert and --tls-key");
});

test.for([
  [[], false, "https://other.example", true],
  [[], true, "https://other.example", false],
  [[], true, "http://localhost:5173", true],
  [[], true, "http://127.0.0.1.other.example", false],
  [[], true, "https://server.example", false],
  [[], true, "null", false],
  [[], true, undefined, true],
  [["https://App.example/"], false, "https://app.example", true],
  [["https://app.example"], false, "http://app.example", false],
  [["https://app.example"], false, "https://server.example", true],
  [["*"], true, "https://other.example", true],
])("allowing %j, with dev %s, the origin %s may connect: %s", ([allowed, dev, origin, expected]: any) => {
  expect(createOriginCheck(allowed, dev)({ origin, host: "server.example" })).toBe(expected);
});

function configOf(content) {
  const folder = mkdtempSync(join(tmpdir(), "effuse-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "effuse.json"), content);
  return { folder, ...resolveOptions({ config: join(folder, "effuse.json") }) };
}

const SAVED =
  '\ufeff{\r\n  // a note\r\n  "serverName": "Zürich",\r\n  "tlsCert": "c.pem", "tlsKey": "k.pem",\r\n}\r\n';

test.for([Buffer.from(SAVED), Buffer.from(SAVED, "utf16le"), Buffer.from(SAVED, "utf16le").swap16()])(
  "a config file is read as people save it (%#)",
  (bytes) => {
    const { folder, serverName, tlsCert } = configOf(bytes);
    expect([serverName, tlsCert]).toEqual(["Zürich", join(folder, "c.pem")]);
  },
);

test.for([
  ['{ "prot": 1 }', /"prot" in .* is not a setting; did you mean "port"\?/],
  ['{ "tls-cert": "c" }', 'did you mean "tlsCert"?'],
  ['{ "port": "80" }', 'must be a whole number from 0 to 65535, not "80"'],
  ['{\n  "port" 80 }', "line 2, column 10: this is not JSON (colon expected)"],
  ["[]", "must hold one JSON object"],
])("the config %j is refused with its cause", ([content, message]: any) => {
  expect(() => configOf(content)).toThrow(message);
});
