import fc from "fast-check";
import protobuf from "protobufjs";
import descriptor from "protobufjs/ext/descriptor.js";
import { expect, test } from "vitest";
import { DeltaMessage, ProtocolBufferTopicData, ProtocolBufferTopicDetails } from "../src/index.js";
import { deltasOf, followers } from "./support.js";

const PROTO2 = `syntax = "proto2"; package shop;
  message Item {
    required int32 id = 1; optional string name = 2; optional int64 stock = 3;
    repeated string tags = 4; repeated int32 sizes = 5; optional Maker maker = 6;
    map<string, int32> counts = 7; oneof price { string free_text = 8; Maker ask = 9; }
  }
  message Maker { optional string name = 1; optional bool active = 2; }`;
const PROTO3 = PROTO2.replace("proto2", "proto3").replaceAll(/required |optional /g, "");

const builder = (source = PROTO2) => ProtocolBufferTopicDetails.newBuilder().source(source, "Item");

/** The deltas that each update gives, as objects. */
function run(details, ...updates) {
  const data = new ProtocolBufferTopicData(details.build());
  const deltas = deltasOf(data);
  for (const update of updates) data.updateAndPublish(update);
  const decoded = deltas.map((delta) => data.details.getSchema().decode(delta.asBytes()));
  return { deltas: decoded.slice(1), value: data.getValue() };
}

const FIRST = { id: 1, name: "tea", stock: 5n, tags: ["a", "b"], maker: { name: "m", active: true } };

test("a partial update changes what it holds, and the delta has that and the required fields", () => {
  const { deltas, value } = run(
    builder(),
    FIRST,
    { id: 1, name: "tea" },
    { id: 1, name: "tea", stock: 6 },
    { id: 1, tags: ["a", "c"], maker: { name: "m", active: false } },
    { id: 1, name: "<DEL>" },
  );
  expect(deltas).toEqual([
    { id: 1, stock: 6n },
    { id: 1, tags: ["a", "c"], maker: { active: false } },
    { id: 1, name: "<DEL>" },
  ]);
  expect(value).toEqual({ id: 1, stock: 6n, tags: ["a", "c"], maker: { name: "m", active: false } });
});

test("a full update deletes the strings that it lacks, and keeps or refuses the rest", () => {
  const full = () => builder().updateMode("FULL").deletionValue("-");
  const { deltas, value } = run(full(), FIRST, { id: 1, maker: {} });
  expect(deltas).toEqual([{ id: 1, name: "-", tags: ["-"], maker: { name: "-" } }]);
  expect(value).toEqual({ id: 1, stock: 5n, maker: { active: true } });
  expect(() => run(full().unsupportedDeletion("REFUSE"), FIRST, { id: 1 })).toThrow(
    /"stock" cannot be deleted/,
  );
});

test.each([
  ["FULL", { id: 1 }],
  ["PARTIAL", { stock: 0 }],
])("in proto3, a %s update can take a number to zero", (mode, update) => {
  expect(run(builder(PROTO3).updateMode(mode), { id: 1, stock: 5 }, update)).toEqual({
    deltas: [{ stock: 0n }],
    value: { id: 1 },
  });
});

test.each(
  [PROTO2, PROTO3].flatMap((source) =>
    ["FULL", "PARTIAL"].map((mode) => [source.slice(10, 16), mode, source]),
  ),
)("in %s and %s mode, a load and the later deltas give the publisher's state", (_, mode, source) => {
  const details = builder(source).updateMode(mode).build();
  const text = fc.constantFrom("", "a", "<DEL>");
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const maker = some({ name: text, active: fc.boolean() });
  const update = fc
    .tuple(
      fc.nat(1),
      some({
        name: text,
        stock: fc.constantFrom(0n, 2n ** 62n),
        tags: fc.array(text, { maxLength: 2 }),
        sizes: fc.array(fc.nat(1), { maxLength: 2 }),
        maker,
        counts: fc.dictionary(fc.constantFrom("a", "__proto__"), fc.nat(1)),
      }),
      fc.oneof(some({ free_text: text }), some({ ask: maker })),
    )
    .map(([id, fields, price]) => ({ id, ...fields, ...price }));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.array(update, { maxLength: 3 }), fc.boolean()), { maxLength: 6 }),
      (blocks) => {
        const { data, copies } = followers(
          () => new ProtocolBufferTopicData(details),
          blocks,
          (to, value) => to.update(value),
        );
        for (const copy of copies) expect(copy.getValue()).toEqual(data.getValue());
      },
    ),
    { numRuns: 300 },
  );
});

test("updates and loads are ordinary protocol buffers", () => {
  const data = new ProtocolBufferTopicData(builder().build());
  const bytes = Uint8Array.of(0x08, 0x96, 0x01, 0x12, 0x01, 0x61);
  expect(data.getLoadMessage().length).toBe(0);
  expect([data.updateAndPublish(new DeltaMessage("t").put(bytes)), data.updateAndPublish(bytes)]).toEqual([
    true,
    false,
  ]);
  expect([data.getLoadMessage().asBytes(), data.asString()]).toEqual([bytes, '{"id":150,"name":"a"}']);
});

test.each([
  [{ name: "a" }, /Item.id is required/],
  [{ id: 1, nmae: "a" }, /no field "nmae"/],
  [{ id: 2 ** 31 }, /type int32/],
  [{ id: 1, maker: { active: "no" } }, /Item.maker.active must be of type bool/],
  [{ id: 1, free_text: "a", ask: {} }, /only one member/],
  [Uint8Array.of(0x12, 0), /missing required 'id'/],
  [Uint8Array.of(0x08, 1, 0x12, 9), /not a shop.Item/],
])("a bad update is refused and changes nothing %#", (update, message) => {
  const data = new ProtocolBufferTopicData(builder().build());
  data.updateAndPublish(FIRST);
  expect(() => data.updateAndPublish(update)).toThrow(message);
  expect(data.getValue()).toEqual(FIRST);
});

test("a message comes from source, its imports, or either kind of descriptor", () => {
  const { root } = protobuf.parse(PROTO2, { keepCase: true });
  const set = descriptor.FileDescriptorSet.encode(root.resolveAll().toDescriptor("proto2")).finish();
  const [item, maker] = PROTO2.split(/(?=message Maker)/);
  const importing = item.replace(
    "package",
    'import "m.proto"; import "google/protobuf/timestamp.proto"; package',
  );
  const start = ProtocolBufferTopicDetails.newBuilder;
  const value = { ...FIRST, counts: { a: 1 }, free_text: "x" };
  for (const made of [
    start().descriptor(set, "shop.Item"),
    start().descriptor(root, "Item"),
    start().source(`// A comment that a lone CR ends\r${PROTO2}`, "Item"),
    start().descriptor(root.toJSON(), "Item"),
    start().source(Buffer.from(`\ufeff${PROTO2}`, "utf16le"), "Item"),
    start().source(importing, "Item", { "m.proto": `package shop; ${maker}` }),
  ])
    expect(run(made, value).value).toEqual(value);
  expect(() => start().source(importing, "Item")).toThrow(/import "m.proto"/);
  expect(() => start().source("", "Item")).toThrow(/empty/);
  expect(() => start().source(PROTO2, "Nope")).toThrow(/"Nope"/);
  expect(() => start().source("message {", "A")).toThrow(/line 1/);
});

test("details give a builder that starts from them and leaves them alone", () => {
  const details = builder().updateMode("FULL").build();
  const changed = details.newBuilder().deletionValue("x").build();
  expect([details.getAttributes().deletionValue, changed.getAttributes()]).toEqual([
    "<DEL>",
    { updateMode: "FULL", deletionValue: "x", unsupportedDeletion: "KEEP" },
  ]);
  expect([changed.getSchema().messageName, changed.getType(), changed.getLevel()]).toEqual([
    "shop.Item",
    "PROTOCOL_BUFFER",
    "FULL",
  ]);
  expect(() => details.newBuilder().reset().build()).toThrow(/need a message/);
});
