import { datatypes } from "@effuse/datatypes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonText } from "../src/commands/support/show-value.js";
import { decodeText } from "../src/text-file.js";
import { Branch } from "../src/transfer/branch.js";
import { define, VALUE_TYPES } from "../src/transfer/topic-kinds.js";
import { valueKeys } from "../src/transfer/values.js";

const SCHEMA = '{"records":[{"name":"r","fields":[{"name":"price","type":"decimal","scale":2}]}]}';
const read = (text) => new Branch(decodeText(Buffer.from(text), "f"), "f", 7).topics;

const anyBytes = fc.oneof(
  fc.uint8Array({ maxLength: 6 }),
  fc.double().map((value) => datatypes.double().writeValueToArray(value)),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => datatypes.int64().writeValueToArray(value)),
  fc.string({ unit: "binary" }).map((value) => datatypes.string().writeValueToArray(value)),
  fc
    .anything({ maxDepth: 2, stringUnit: "binary" })
    .map((value) => datatypes.json().writeValueToArray(value)),
  fc
    .string({ unit: fc.constantFrom("1", "0", ".", "-", "\x01", "\x02", "\x03") })
    .map((text) => Uint8Array.from(Buffer.from(text))),
);

test("any bytes of any type, valid or not, come back from their line", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...VALUE_TYPES),
      anyBytes,
      fc.constantFrom({}, { SCHEMA }),
      (type, bytes, properties) => {
        const keys = valueKeys(bytes, define(type, Object.entries(properties), false));
        expect(read(jsonText({ path: "a", type, properties, ...keys }))[0].value).toEqual(bytes);
      },
    ),
    { numRuns: 1000 },
  );
});

test("a file written by hand has its gaps filled, and keeps every digit of a decimal", () => {
  const [record, series] = read(`// A comment\r
    {"path": "/r/", "properties": {"SCHEMA": ${JSON.stringify(SCHEMA)}}, "value": {"r": {"price": 123456789012345678901.5}},}\r
\r
    {"path": "s", "value": 1, "event": {"timestamp": 3}}
    {"path": "s", "value": 2, "event": {"replaces": 0}}`);
  expect([record.path, Buffer.from(record.value).toString()]).toEqual(["r", "123456789012345678901.50"]);
  expect(series.events[1].event).toMatchObject({
    metadata: { sequence: 1, timestamp: 7 },
    original: { timestamp: 3 },
  });
});

test.for([
  ['{"path":"b","value":', "line 2, column 21: this is not JSON"],
  ['{"path":"b","value":1}{"path":"c","value":1}', "line 2, column 23"],
  ["[1]", "line 2: Each line must be one object"],
  ['{"value":1}', 'line 2: "path" is missing'],
  ['{"path":"b"}', 'line 2: "type" is missing'],
  ['{"path":"b","type":"int64","value":1.5}', "line 2: A value of type int64 is a whole number"],
  [
    '{"path":"b","type":"int64","value":9223372036854775808}',
    "line 2: The number 9223372036854775808 fits neither",
  ],
  ['{"path":"b","type":"binary","value":"0g"}', "line 2: A binary value is pairs of hexadecimal digits"],
  ['{"path":"b","type":"json","value":2,"bytes":"01"}', 'line 2: "value" is not what "bytes" holds'],
  ['{"path":"s","type":"json","value":1}', 'line 2: The topic "s" is on line 1 already'],
  ['{"path":"s","value":1,"event":{"sequence":5}}', "line 2: The sequence 5 cannot follow 5"],
  ['{"path":"s","value":1,"event":{"timestamp":4}}', "line 2: The timestamp 4 is before"],
  ['{"path":"s","value":1,"event":{"replaces":6}}', 'line 2: "replaces" must name an earlier event'],
  ['{"path":"s","unsubscribed":"removed"}', 'line 2: "unsubscribed" must be one of'],
  ['{"path":"s","unsubscribed":"REMOVED"}', "line 2: This tells of a removal"],
])("%s is refused", ([line, message]) => {
  expect(() => read(`{"path":"s","value":1,"event":{"sequence":5,"timestamp":5}}\n${line}`)).toThrow(
    `f, ${message}`,
  );
});
