import { Record, RecordContentBuilder, RecordContentReader } from "@effuse/client/classic";
import { expect } from "vitest";
import { same, throws, walk } from "./walk.js";

const content = (charset?) => new RecordContentBuilder(charset);
const built = (made) => Buffer.from(made.build().asArray()).toString("latin1");

walk("IRecordContentBuilder", [
  [
    "PutRecord(string[])",
    "putRecord",
    () =>
      same(
        [content().putRecord("a", null).putRecord("b"), content().putRecord(), content().putRecord("")].map(
          built,
        ),
        ["a\x02\x01b", "\x04", "\x05"],
      ),
  ],
  [
    "PutRecord(ICollection)",
    "putRecord",
    () => same(built(content().putRecord([1, null]).putRecord(null)), "1\x02\x01"),
  ],
  [
    "PutRecords(IRecord[])",
    "putRecords",
    () => same(built(content().putRecords(Record.of("a"), null, Record.of("b")).putRecords()), "a\x01\x01b"),
  ],
  [
    "PutRecords(ICollection)",
    "putRecords",
    () =>
      same(
        built(
          content()
            .putRecords([Record.of("a"), null])
            .putRecords(null),
        ),
        "a\x01",
      ),
  ],
  [
    "PutFields(string[])",
    "putFields",
    () => same(built(content().putFields("a").putRecord("b").putFields("c", null)), "a\x01b\x02c\x02"),
  ],
  [
    "PutFields(ICollection)",
    "putFields",
    () => same(built(content().putFields([{ toString: () => "a" }, null, 1])), "a\x02\x021"),
  ],
  [
    "SetEncoding",
    "setEncoding",
    () => {
      const made = content().putFields("a").setEncoding("COMPRESSED");
      same([made.build().encoding, built(made)], ["COMPRESSED", "a"]);
    },
  ],
  [
    "Reset",
    "reset",
    () => {
      const made = content().putFields("a").setEncoding("BASE64").reset();
      same([built(made), made.build().encoding], ["", "NONE"]);
    },
  ],
  [
    "Build",
    "build",
    () => {
      const made = content().putFields("é");
      const first = made.build();
      made.putFields("later");
      same([[...first.asArray()], built(content("ISO-8859-1").putFields("é"))], [[0xc3, 0xa9], "\xe9"]);
    },
  ],
]);

const reader = (text) => new RecordContentReader(Buffer.from(text, "latin1"));
function drain(text, hasMore, next) {
  const [from, items] = [reader(text), []];
  while (from[hasMore]()) items.push(from[next]());
  expect(from[next]()).toBeNull();
  return items;
}
const recordsIn = (text) => drain(text, "hasMoreRecords", "nextRecord").map((record) => record.fields());

walk("RecordContentReader", [
  [
    "nextRecord",
    "nextRecord",
    () =>
      same(["", "\x04", "a\x02b\x01c", "\x05\x01\x01\x05"].map(recordsIn), [
        [],
        [[]],
        [["a", "b"], ["c"]],
        [[""], [], [""]],
      ]),
  ],
  [
    "nextField",
    "nextField",
    () =>
      same(
        ["", "\x05", "a\x02\x01b"].map((text) => drain(text, "hasMoreFields", "nextField")),
        [[], [""], ["a", "", "b"]],
      ),
  ],
  [
    "hasMoreFields",
    "hasMoreFields",
    () =>
      same(
        ["", "\x04", "\x05", "a"].map((text) => reader(text).hasMoreFields()),
        [false, false, true, true],
      ),
  ],
  [
    "hasMoreRecords",
    "hasMoreRecords",
    () =>
      same(
        ["", "\x04", "a"].map((text) => reader(text).hasMoreRecords()),
        [false, true, true],
      ),
  ],
  [
    "charset",
    "charset",
    () => {
      const from = reader("\xc3\xa9");
      same([from.nextField(), from.charset("ISO-8859-1").nextField()], ["é", "Ã©"]);
      throws("ILLEGAL_ARGUMENT", () => from.charset(null));
    },
  ],
  [
    "reset",
    "reset",
    () => {
      const from = reader("a\x02b");
      same([from.nextField(), from.reset().nextField()], ["a", "a"]);
    },
  ],
]);
