import type { Comparison, Constraint, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { json, put, specification, TYPES, times, unconstrained } from "../bodies.js";
import type { Caller } from "../caller.js";
import type { Stage, Trial } from "../trial.js";

const N = 16_000_000;

const join = (...parts: (Uint8Array | number[] | string)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : Uint8Array.from(part))));
const repeat = (count: number, unit: number[] | string): Buffer =>
  Buffer.alloc(count * unit.length, join(unit));
const header = (major: number, length: number): number[] => [
  major | 26,
  ...[24, 16, 8, 0].map((shift) => (length >>> shift) & 255),
];
const cborText = (bytes: Uint8Array): Buffer => join(header(0x60, bytes.length), bytes);
const cborArray = (count: number, item: number[]): Buffer => join([0x9f], repeat(count, item), [0xff]);
const cborMap = (keys: number): Buffer =>
  join([0xbf], times(keys, (index) => `f${index.toString(36).padStart(6, "k")}\0`).join(""), [0xff]);
const schemaOf = (fields: object[]): string =>
  JSON.stringify({ records: [{ name: "r", min: 0, max: -1, fields }] });
const anyNumberOf = (type: string): string => schemaOf([{ name: "f", type, min: 0, max: -1 }]);

/** `prepare` sets the scene, and gives what is measured. A refusal is as good an outcome as any. */
const trial = (
  service: string,
  input: string,
  prepare: (writer: Caller, stage: Stage) => Promise<() => Promise<unknown>>,
): Trial => ({
  service,
  input,
  async run(stage) {
    const measured = await prepare(await stage.connect("admin"), stage);
    await stage.begin();
    await measured();
  },
});

const validating = (input: string, type: number, value: () => Uint8Array, more = {}): Trial =>
  trial("addAndSetTopic", `validating ${input}`, async (writer) => {
    const body = put("t", value(), { VALIDATE_VALUES: "true", ...more }, type);
    return () => writer.attempt(services.addAndSetTopic, 1, () => body);
  });

const adding = (input: string, type: number, properties: () => Record<string, string>): Trial =>
  trial(
    "addTopic",
    input,
    async (writer) => () =>
      writer.attempt(services.addTopic, 1, () => ({
        path: "t",
        specification: specification(type, properties()),
      })),
  );

function anyOf(levels: number, leaf: Constraint): Constraint {
  if (levels === 0) return leaf;
  const half = anyOf(levels - 1, leaf);
  return { kind: "or", left: half, right: half };
}
const comparing = (
  operator: Comparison["operator"],
  operandType: Comparison["operandType"],
  operand: Uint8Array,
): Constraint => ({
  kind: "value",
  comparison: { operator, operandType, operand },
});
const lacking = (pointer: string): Constraint => ({
  kind: "partialJson",
  with: new Map(),
  without: [pointer],
});

const constrained = (
  input: string,
  type: number,
  value: () => Uint8Array,
  constraint: () => Constraint,
  count = 1,
): Trial =>
  trial("setTopic", `a constraint of ${input}`, async (writer) => {
    await writer.ask(services.addAndSetTopic, put("t", value(), {}, type));
    return () =>
      writer.attempt(services.setTopic, count, () => ({
        path: "t",
        type,
        value: json(1),
        constraint: constraint(),
      }));
  });

const patching = (input: string, value: () => Uint8Array, patch: () => string): Trial =>
  trial("applyJsonPatch", input, async (writer) => {
    await writer.ask(services.addAndSetTopic, put("t", value()));
    return () =>
      writer.attempt(services.applyJsonPatch, 1, () => ({
        path: "t",
        patch: patch(),
        constraint: unconstrained,
      }));
  });
const patchingIn = (input: string, text: () => string): Trial =>
  patching(
    input,
    () => json({}),
    () => `[{"op":"add","path":"/a","value":${text()}}]`,
  );
const operations = (count: number, operation: object) => (): string =>
  JSON.stringify(times(count, () => operation));

const streaming = (
  input: string,
  value: () => Uint8Array,
  delta: () => Uint8Array,
  count: number,
  properties = {},
): Trial =>
  trial("streamDelta", input, async (writer) => {
    const { stream } = await writer.ask(services.addOpenStreamAndSet, put("t", value(), properties));
    return () => writer.attempt(services.streamDelta, count, () => ({ stream, delta: delta() }));
  });

const diffing = (input: string, byteAt: (index: number) => number): Trial =>
  trial("addAndSetTopic", `eight subscribed values of 1 MB: ${input}`, async (writer, { connect }) => {
    const value = (): Uint8Array => new Uint8Array(2 ** 20).map((_, index) => byteAt(index));
    const write = () =>
      writer.attempt(services.addAndSetTopic, 8, (index) =>
        put(`t/${index}`, value(), { COMPRESSION: "high" }),
      );
    await write();
    await (await connect()).ask(services.select, { selector: "?t/", scope: "" });
    return write;
  });
const random = (): number => Math.floor(Math.random() * 256);

const EVENTS = 1_000_000;
const event = { path: "t", dataType: "json", value: json(1) };
const whole: RequestOf<typeof services.queryEvents>["view"] = {
  anchor: { n: 0, type: "start" },
  span: { n: 0, type: "lastCount" },
};
const query = (kind: "values" | "allEdits") => (writer: Caller) =>
  writer.ask(services.queryEvents, {
    path: "t",
    kind,
    view: whole,
    edits: whole,
    limit: Number.MAX_SAFE_INTEGER,
  });

const onSeries = (
  service: string,
  input: string,
  appends: number,
  act: (writer: Caller) => Promise<unknown>,
): Trial =>
  trial(service, input, async (writer) => {
    const script = 'set "ADMINISTRATOR" default path permissions [QUERY_OBSOLETE_TIME_SERIES_EVENTS]';
    await writer.ask(services.updateSecurityStore, { script });
    const ranges = {
      TIME_SERIES_RETAINED_RANGE: "last 1000000h",
      TIME_SERIES_SUBSCRIPTION_RANGE: "last 1000000h",
    };
    await writer.ask(services.addTopic, {
      path: "t",
      specification: specification(TYPES.series, { TIME_SERIES_EVENT_VALUE_TYPE: "json", ...ranges }),
    });
    await writer.askAll(services.appendEventAt, appends, () => ({ ...event, timestamp: 1 }));
    await writer.askAll(services.editEvent, EVENTS - appends, (index) => ({
      ...event,
      original: (index * 7919) % appends,
    }));
    return () => act(writer);
  });

export const writeTrials: Trial[] = [
  validating("16 million empty arrays", TYPES.json, () => cborArray(N, [0x80])),
  validating("a string in 8 million chunks", TYPES.string, () =>
    join([0x7f], repeat(N / 2, [0x61, 0x61]), [0xff]),
  ),
  validating("a string that is not UTF-8", TYPES.string, () => cborText(repeat(N, [0xff]))),
  validating("a number behind 16 million tags", TYPES.int64, () => join(repeat(N, [0xc0]), [1])),
  validating("16 million empty records", TYPES.record, () => repeat(N, [1]), {
    SCHEMA: anyNumberOf("string"),
  }),
  validating("8 million decimals", TYPES.record, () => join(repeat(N / 2, "1\x02"), "1"), {
    SCHEMA: anyNumberOf("decimal"),
  }),
  validating("a decimal of 16 million digits", TYPES.record, () => join(repeat(N, "1"), "x"), {
    SCHEMA: anyNumberOf("decimal"),
  }),
  diffing("two symbols", () => random() & 1),
  diffing("runs between noise", (index) => (index % 150 < 135 ? (index / 150) & 255 : random())),

  adding("a schema of 20,000 fields", TYPES.record, () => ({
    SCHEMA: schemaOf(times(20_000, (index) => ({ name: `field${index}`, type: "STRING", min: 1, max: 1 }))),
  })),
  adding("a schema of 11,000 records", TYPES.record, () => ({
    SCHEMA: JSON.stringify({
      records: times(11_000, (index) => ({ name: index.toString(36), fields: [{ name: "f" }] })),
    }),
  })),
  adding("a schema of 60,000 open brackets", TYPES.record, () => ({ SCHEMA: "[".repeat(60_000) })),
  adding("an owner of 370,000 escapes", TYPES.json, () => ({
    OWNER: `$Principal is "${'\\"'.repeat(370_000)}"`,
  })),

  constrained(
    "256 comparisons with 16 million digits",
    TYPES.string,
    () => cborText(repeat(N, "1")),
    () => anyOf(8, comparing("LT", "int64", json(1))),
  ),
  constrained(
    "32,768 invalid operands",
    TYPES.string,
    () => json("x"),
    () => anyOf(15, comparing("EQ", "string", Uint8Array.of(0xff))),
  ),
  constrained(
    "8 million nodes",
    TYPES.string,
    () => json("x"),
    () => anyOf(22, { kind: "noTopic" }),
  ),
  constrained(
    "64 pointers into 16 MB that ends too soon",
    TYPES.json,
    () => join([0x9f, 0x9f], repeat(N, [0])),
    () => anyOf(6, lacking("/a")),
  ),
  constrained(
    "a pointer into 900,000 keys",
    TYPES.json,
    () => cborMap(900_000),
    () => lacking("/a"),
  ),
  constrained(
    "a pointer of 16 million slashes",
    TYPES.json,
    () => json({}),
    () => lacking("/".repeat(N)),
  ),
  constrained(
    "a pointer into 20,000 keys, refused 300 times",
    TYPES.json,
    () => cborMap(20_000),
    () => lacking("/kkkkk1"),
    300,
  ),

  patchingIn("8 million numbers", () => `[${0.1 + 0.2}${",0".repeat(N / 2 - 99)}]`),
  patchingIn("5 million empty objects", () => `[0${",{}".repeat(N / 3)}]`),
  patchingIn("800,000 long integers", () => `[0${",9007199254740993123".repeat(N / 20)}]`),
  patchingIn("8 million escapes", () => `"${"\\n".repeat(N / 2)}"`),
  patchingIn("16 million open brackets", () => "[".repeat(N)),
  patching(
    "a pointer of 8 million escapes",
    () => json({}),
    () => `[{"op":"add","path":"/${"~0".repeat(N / 2)}","value":1}]`,
  ),
  patching(
    "100,000 operations, 60 deep",
    () => join(repeat(61, [0x81]), [0]),
    operations(100_000, { op: "replace", path: "/0".repeat(60), value: [1] }),
  ),
  patching(
    "100,000 inserts before 600,000 items",
    () => cborArray(600_000, [0]),
    operations(100_000, { op: "add", path: "/0", value: 1 }),
  ),
  patching(
    "one key beside 500,000",
    () => cborMap(500_000),
    operations(1, { op: "add", path: "/a", value: 1 }),
  ),
  patching(
    "doubling 1 MB, 60 times",
    () => json(["x".repeat(1e6)]),
    operations(60, { op: "copy", from: "", path: "/-" }),
  ),

  streaming(
    "8 million ranges of one byte",
    () => Buffer.alloc(10),
    () => repeat(N / 2, [0, 1]),
    1,
  ),
  streaming(
    "40 of six bytes that each make 16 MB",
    () => Buffer.alloc(N),
    () => join([0], header(0, N)),
    40,
  ),
  streaming(
    "six bytes that make 16 MB to validate",
    () => cborArray(N - 2, [0x80]),
    () => join([0], header(0, N)),
    2,
    { VALIDATE_VALUES: "true" },
  ),

  onSeries("appendEventAt", "evicting a million events", EVENTS, (writer) =>
    writer.ask(services.appendEventAt, { ...event, timestamp: 2 ** 50 }),
  ),
  onSeries("queryEvents", "a million events", EVENTS, query("values")),
  onSeries("queryEvents", "500,000 shuffled edits", EVENTS / 2, query("allEdits")),
  onSeries("select", "a series of a million superseded edits", 1, (writer) =>
    writer.ask(services.select, { selector: ">t", scope: "" }),
  ),
];
