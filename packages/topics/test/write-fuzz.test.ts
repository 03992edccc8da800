import { datatypes } from "@effuse/datatypes";
import { EffuseError } from "@effuse/errors";
import { finish, Pace, sortInSteps } from "@effuse/host";
import { encode, timeSeriesEvent } from "@effuse/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicType } from "../src/index.js";
import { EventLog } from "../src/server/series/event-log.js";
import { selectingEvents } from "../src/server/series/range-query.js";
import { Specifications } from "../src/server/specification.js";
import { holds } from "../src/server/update/constraints.js";
import { decimalIn } from "../src/server/update/decimal.js";
import { OrderedMap } from "../src/server/update/json/ordered-map.js";
import { keysOf } from "../src/server/update/json/pointer.js";
import { applyingPatch, applyPatch, parsePatch, parsingPatch } from "../src/server/update/json-patch.js";

const json = datatypes.json();
const cbor = (value) => json.writeValueToArray(value);
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(""));

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof EffuseError) return undefined;
    throw error;
  }
}

const topicOf = (type, value): any => ({
  specification: new Specifications(1000).restore({ type, properties: new Map() }),
  value,
});
const atOnce: any = { fromValue: (_name, _value, part) => finish(part(new Pace())) };

test("a patch's value has the bytes of what JSON.parse makes of it, and is refused where that throws", () => {
  const key = fc.constantFrom(
    "a",
    "\\u0061",
    "b",
    "0",
    "7",
    "10",
    "01",
    "4294967294",
    "4294967295",
    "__proto__",
  );
  const { text } = fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("-0", "1.0", "1e400", "1E2", "0.30000000000000004", "1e18", " null\n", '"\\ud83d\\n"'),
      fc.json({ maxDepth: 0, stringUnit: "binary" }).filter((text) => !/^-?\d{16,}$/.test(text)),
      fc.array(tie("text"), { maxLength: 3 }).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(key, tie("text")), { maxLength: 5 })
        .map((members) => `{${members.map(([key, value]) => `"${key}" : ${value}`)}}`),
    ),
  }));
  const damaged = fc
    .tuple(text, fc.nat(), fc.nat(2), fc.constantFrom(...',:"\\[]{}0.e-\t\x01u', ""))
    .map(
      ([text, at, cut, added]: any) =>
        text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
    )
    .filter((text) => !/\d{16}/.test(text));
  fc.assert(
    fc.property(fc.oneof(text, damaged), (value) => {
      const patch = `[{"op":"add","path":"","value":${value}}]`;
      let expected;
      try {
        expected = hex(cbor(JSON.parse(patch)[0].value));
      } catch {}
      expect(unlessRefused(() => hex((parsePatch(patch)[0] as any).value))).toBe(expected);
    }),
    { numRuns: 4000 },
  );
});

test("any text against any bytes is a patch that applies, fails or is refused", () => {
  const operation = fc.record(
    {
      op: fc.constantFrom("add", "remove", "replace", "move", "copy", "test", 1),
      path: joined("/", "0", "a", "-", "~"),
      from: joined("/0", "/a"),
      value: fc.jsonValue({ maxDepth: 1 }),
    },
    { requiredKeys: ["op", "path"] },
  );
  const patches = fc.oneof(
    fc.array(operation, { maxLength: 2 }).map((list) => JSON.stringify(list)),
    fc.json(),
    fc.string(),
  );
  fc.assert(
    fc.property(
      fc.oneof(fc.constant(cbor({ a: [1, { a: 2 }], 0: [] })), fc.uint8Array()),
      patches,
      (value, patch) => {
        const before = hex(value);
        unlessRefused(() => applyPatch(value, parsePatch(patch)));
        expect(hex(value)).toBe(before);
      },
    ),
    { numRuns: 3000 },
  );
});

test("a long pointer has the same keys wherever its pieces are cut", () => {
  fc.assert(
    fc.property(fc.integer({ min: 4085, max: 4096 }), joined("/", "~0", "~1", "b"), (length, tail) => {
      const pointer = `/${"a".repeat(length)}${tail}`;
      const keys = pointer
        .split("/")
        .slice(1)
        .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
      expect(finish(keysOf(pointer, new Pace()))).toEqual(keys);
    }),
    { numRuns: 500 },
  );
});

test("a decimal of any length is the number that JavaScript makes of it", () => {
  const halfway = `9007199254740993.${"0".repeat(900)}`;
  fc.assert(
    fc.property(joined(..."0159.e-+x", "0".repeat(70_000), "3".repeat(900), halfway), (text) => {
      const whole = /^[+-]?\d{1,20}(?=(\.0*)?$)/.exec(text);
      const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(text);
      expect(finish(decimalIn(text, new Pace()))).toBe(
        isDecimal ? (whole ? BigInt(whole[0]) : Number(text)) : undefined,
      );
    }),
    { numRuns: 2000, examples: [[`${halfway}1`], [`${halfway}e0`]] },
  );
});

test("any constraint on any bytes holds, fails or is refused, and and/or mean what they say", () => {
  const bytes = fc.oneof(
    fc.constantFrom(1, "1", "x", null, { a: 1 }, [1]).map(cbor),
    fc.uint8Array({ maxLength: 4 }),
  );
  const comparison = fc.record({
    operator: fc.constantFrom("IS", "EQ", "NE", "GT", "LE"),
    operandType: fc.constantFrom("null", "string", "int64", "double", "json", "boolean"),
    operand: bytes,
  });
  const pointer = fc.constantFrom("", "/a", "/0", "/a/a");
  const { constraint } = fc.letrec((tie) => ({
    constraint: fc.oneof(
      { maxDepth: 4 },
      fc.record({
        kind: fc.constantFrom("none", "noValue", "noTopic", "locked", "locked"),
        name: fc.constantFrom("held", "free"),
      }),
      fc.record({ kind: fc.constant("value"), comparison }),
      fc.record({
        kind: fc.constant("partialJson"),
        with: fc.array(fc.tuple(pointer, comparison), { maxLength: 1 }).map((entries) => new Map(entries)),
        without: fc.array(pointer, { maxLength: 1 }),
      }),
      {
        weight: 4,
        arbitrary: fc.record({
          kind: fc.constantFrom("and", "or"),
          left: tie("constraint"),
          right: tie("constraint"),
        }),
      },
    ),
  }));
  fc.assert(
    fc.property(
      fc.constantFrom(TopicType.JSON, TopicType.STRING),
      fc.option(bytes, { nil: undefined }),
      constraint,
      (type, value, whole: any) => {
        const test = (part) => holds(part, topicOf(type, value), (name) => name === "held", atOnce);
        const byLeaves = (part) =>
          part.kind === "and"
            ? byLeaves(part.left) && byLeaves(part.right)
            : part.kind === "or"
              ? byLeaves(part.left) || byLeaves(part.right)
              : test(part);
        expect(test(whole)).toBe(byLeaves(whole));
      },
    ),
    { numRuns: 2000 },
  );
});

test("a large map keeps its order and its keys across its parts", () => {
  const map = new OrderedMap<number>();
  for (let index = 0; index < 270_000; index++) map.set(`k${index}`, index);
  map.set("k1", -1);
  map.delete("k0");
  map.set("k0", -2);
  const entries = [...map.entries()];
  expect([entries.length, entries[0], entries.at(-1), map.get("k269999")]).toEqual([
    270_000,
    ["k1", -1],
    ["k0", -2],
    269_999,
  ]);
});

test("sorting in steps is a stable sort", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat()), { maxLength: 40, size: "max" }), (items) => {
      expect(finish(sortInSteps([...items], ([key]) => key, new Pace()))).toEqual(
        [...items].sort(([a], [b]) => a - b),
      );
    }),
  );
});

function logOf(events, originalOf) {
  const log = new EventLog({ limit: Infinity, lastMs: 10 });
  const metadata = (sequence, timestamp = 0) => ({ sequence, timestamp, author: "" });
  const append = (sequence, original, timestamp?) =>
    log.append(
      encode(timeSeriesEvent, {
        kind: original === sequence ? "original" : "edit",
        original: metadata(original),
        metadata: metadata(sequence, timestamp),
        value: cbor(1),
      }),
      sequence,
    );
  for (let sequence = 0; sequence < events; sequence++) append(sequence, originalOf(sequence));
  return { log, append };
}
const whole = { anchor: { type: "start", n: 0 }, span: { type: "lastCount", n: 0 } } as const;
const querying = (log, kind, pace) => selectingEvents(log, { kind, view: whole, edits: whole }, pace);

const patchOf = (value) => `[{"op":"add","path":"/a","value":${value}}]`;
const anyOf = (leaves) =>
  leaves.length === 1
    ? leaves[0]
    : {
        kind: "or",
        left: anyOf(leaves.slice(0, leaves.length / 2)),
        right: anyOf(leaves.slice(leaves.length / 2)),
      };
function constraining(type, value, leaves, pace) {
  let steps;
  const capture: any = {
    fromValue(_name, _value, part) {
      steps = part(pace);
      return true;
    },
  };
  holds(anyOf(leaves), topicOf(type, value), () => false, capture);
  return steps;
}

test.for([
  ["numbers in a patch", (n, pace) => parsingPatch(patchOf(`[${range(n, () => 0.1 + 0.2)}]`), pace)],
  [
    "keys out of order",
    (n, pace) => parsingPatch(patchOf(`{${range(n, (index) => `"${1e6 - index}":0`)}}`), pace),
  ],
  ["escapes", (n, pace) => parsingPatch(patchOf(`"${"\\n".repeat(30 * n)}"`), pace)],
  ["keys in a pointer", (n, pace) => parsingPatch(`[{"op":"remove","path":"${"/~0".repeat(n)}"}]`, pace)],
  [
    "operations on as many items",
    (n, pace) =>
      applyingPatch(
        cbor(range(n, () => [0])),
        range(n, (index) => ({ op: "replace", path: `/${index}/0`, value: cbor(1) })),
        pace,
      ),
  ],
  [
    "tests of a number as long",
    (n, pace) =>
      constraining(
        TopicType.STRING,
        cbor("1".repeat(100 * n)),
        range(n, () => ({
          kind: "value",
          comparison: { operator: "LT", operandType: "int64", operand: cbor(1) },
        })),
        pace,
      ),
  ],
  [
    "pointers into a broken value as long",
    (n, pace) =>
      constraining(
        TopicType.JSON,
        cbor([range(10 * n, () => 0)]).slice(0, -2),
        range(n, () => ({ kind: "partialJson", with: new Map(), without: ["/a"] })),
        pace,
      ),
  ],
  ["edits in a query", (n, pace) => querying(logOf(n, (sequence) => sequence % 7).log, "allEdits", pace)],
] as const)("ten times the %s cost about ten times, in short steps", ([, work]) => {
  const [few, many] = [3000, 30_000].map((n) => {
    const pace = new Pace();
    const counted = { steps: 0, pauses: 0 };
    const due = (steps) => {
      counted.steps += steps;
      return pace.due(steps);
    };
    for (const _pause of work(n, { due } as any)) counted.pauses++;
    return counted;
  });
  expect(many.steps / few.steps).toBeGreaterThan(8);
  expect(many.steps / few.steps).toBeLessThan(14);
  expect(many.steps / many.pauses).toBeLessThan(20_000);
});

test("a query shows the series as it was at the start, though every event is evicted meanwhile", () => {
  const { log, append } = logOf(30_000, (sequence) => sequence);
  const steps = querying(log, "values", new Pace());
  expect(steps.next().done).toBe(false);
  append(30_000, 29_999);
  append(30_001, 30_001, 1000);
  expect([log.all.length, log.originals.length, log.totalBytes]).toEqual([1, 1, log.latest!.bytes.length]);
  expect(finish(steps).map(({ sequence }) => sequence)).toEqual(range(30_000, (sequence) => sequence));
});
