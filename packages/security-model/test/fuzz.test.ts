import fc from "fast-check";
import { expect, test } from "vitest";
import { AuthenticationStore, SecurityStore } from "../src/index.js";
import { faultOf, hasher } from "./support.js";

const security = `language version 2
set roles for named sessions ["A", 'B']
set "A" permissions [VIEW_SERVER] ; note
set "A" default path permissions [READ_TOPIC]
set "B" path "a/b" permissions [] remove "B" permissions for path "a"
set "A" includes ["B"] isolate path "a" set role "A" locked by principal "u"`;

const authentication = `add principal "ann" "s3cret" ["A"] locked by "u"
add principal 'bob' encrypted "test$1$00" # note
set password "ann" 's3cret' verify password "ann" "s3cret" assign roles "bob" []
allow anonymous connections ["A"] remove principal "bob"
trust client proposed property "k" if value in ["v"]`;

/** Each edit cuts a stretch, and puts in its place a character or a stretch from elsewhere in the script. */
function damaged(script: string) {
  const place = fc.nat(script.length);
  const copied = fc.tuple(place, fc.nat(30)).map(([from, length]) => script.slice(from, from + length));
  const edit = fc.tuple(place, fc.nat(6), fc.oneof(fc.constantFrom("", ..."\"'\\[],#;/\r\n\0(😀"), copied));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), script),
    );
}

test.each([
  ["security", security, (text: string) => SecurityStore.load(text)],
  ["authentication", authentication, (text: string) => AuthenticationStore.load(text, hasher)],
])("a damaged %s file loads and round-trips, or is faulted at a place within it", async (_, script, load) => {
  expect(await faultOf(() => load(script))).toBeUndefined();
  await fc.assert(
    fc.asyncProperty(damaged(script), async (text) => {
      const fault = await faultOf(() => load(text));
      if (fault) {
        expect(fault.column).toBeLessThanOrEqual(text.split(/\r\n?|\n/)[fault.line - 1].length + 1);
        expect(fault.message).not.toContain("s3cret");
      } else {
        const store = await load(text);
        expect((await load(`${store}`)).configuration()).toEqual(store.configuration());
      }
    }),
    { numRuns: 3000 },
  );
});
