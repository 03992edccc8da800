import { encodeRecords } from "@effuse/record-codec";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  DataMessage,
  DeltaMessage,
  DeltaMessageAck,
  FetchReplyMessage,
  MessageFullError,
  MessagePriority,
  MField,
  MRecord,
  Record,
  TopicLoadMessage,
  TopicLoadMessageAck,
  TopicMessage,
} from "../src/index.js";

import { carried } from "./support.js";

const delta = (capacity?) => new DeltaMessage("a/b", capacity);
const field = fc.constantFrom("", "", "a", "é", "x\x05", "\x04y");

test("any run of putRecord and putFields writes what the record codec writes", () => {
  const puts = fc.array(fc.tuple(fc.boolean(), fc.array(field, { maxLength: 3 }), fc.boolean()));
  fc.assert(
    fc.property(puts, (steps) => {
      let message = delta();
      const records = [];
      for (const [isRecord, fields, asBytes] of steps) {
        const given = asBytes ? fields.map((text) => Buffer.from(text)) : fields;
        message = (isRecord ? message.putRecord(...given) : message.putFields(given)).duplicate();
        if (isRecord || (records.length === 0 && fields.length > 0)) records.push([]);
        records.at(-1)?.push(...fields);
      }
      expect(message.asBytes()).toEqual(encodeRecords(records));
      expect(message.asRecords().map((record) => record.fields())).toEqual(records);
      expect(message.asFields()).toEqual(records.flat());

      const read = [];
      while (message.hasRemaining) read.push(message.nextRecord().fields());
      // A last record that is empty has no bytes to remain.
      expect(read).toEqual(
        records.length > 1 && records.at(-1).length === 0 ? records.slice(0, -1) : records,
      );
      expect(message.nextRecord()).toBeNull();
    }),
    { numRuns: 1000 },
  );
});

test("a delimiter is written only where the data lacks one", () => {
  expect(delta().put("a").putRecord("b").asString()).toBe("a\x01b");
  expect(delta().put("a\x01").putRecord("b").asString()).toBe("a\x01b");
  expect(delta().put("a").putFields("b", null, 3).asString()).toBe("a\x02b\x02\x023");
  expect(delta().put("a\x02").putFields("b").asString()).toBe("a\x02b");
  expect(delta().putRecords(Record.of("a"), null, ["b", "c"]).asString()).toBe("a\x01\x01b\x02c");
  expect(
    delta()
      .putRecords([Record.of("a"), Record.of("b")])
      .asString(),
  ).toBe("a\x01b");
  expect(delta().putRecords(Record.of("a", "b")).asString()).toBe("a\x02b");
  expect(() => delta().putFields(Uint8Array.of(2))).toThrow(/delimiter/);
});

test("fields are read across records, up to an empty last one", () => {
  const message = delta().putRecord("a", "b").putRecord("c", "").rewind();
  expect([1, 2, 3, 4, 5].map(() => message.nextField())).toEqual(["a", "b", "c", "", null]);
});

test("bytes, strings and objects are read back in the order put", () => {
  fc.assert(
    fc.property(
      fc.nat(255),
      fc.uint8Array(),
      fc.array(fc.jsonValue(), { maxLength: 4 }),
      (byte, bytes, values) => {
        // The JSON data type reads an integer past 2^53 as text.
        const objects = JSON.parse(JSON.stringify(values), (_, value) =>
          typeof value === "number" ? value % 2 ** 53 || 0 : value,
        );
        const message = delta().put(byte).put(bytes).put("é", "!");
        for (const object of objects) message.putObject(object);
        expect(message.remaining).toBe(0);
        expect(message.rewind().nextByte()).toBe(byte);
        expect(message.nextBytes(new Uint8Array(bytes.length))).toEqual(bytes);
        expect(message.nextString(3)).toBe("é!");
        expect(objects.map(() => message.nextObject())).toEqual(objects);
        expect(() => message.nextByte()).toThrow(/0 remain/);
      },
    ),
  );
});

test("objects are CBOR, and a cut one is refused without moving", () => {
  expect([...delta().putObject([1, "a"]).asBytes()]).toEqual([0x9f, 1, 0x61, 0x61, 0xff]);
  const message = delta().put(0xa1, 0x61, 0x61, 0x82, 0xc1, 1, 0x80, 0x82, 1).rewind();
  expect(message.nextObject()).toEqual({ a: [1, []] });
  expect(() => message.nextObject()).toThrow(/byte 7 is not a whole CBOR/);
  expect(message.position).toBe(7);
  expect(delta().putObject({ a: 1 }).asObject()).toEqual({ a: 1 });
});

test("capacity counts bytes of data, and a put that does not fit adds nothing", () => {
  const message = delta(4).setHeaders("long header").put("é");
  expect([message.capacity(), message.available(), message.length]).toEqual([4, 2, 2]);
  expect(() => message.putFields("ab")).toThrow(MessageFullError);
  expect(() => message.put("a", "bc")).toThrow(/capacity of 4/);
  expect(message.putFields("a").asString()).toBe("é\x02a");
});

test("user headers are set once, before data, and follow the fixed ones", () => {
  const message = new DataMessage(24).addFixedHeader("1").setHeaders(["x", ""]);
  expect(message.getAllHeaders()).toEqual(["1", "x", ""]);
  expect([message.getHeader(0), message.getHeader(2), message.hasUserHeaders]).toEqual(["x", null, true]);
  expect([message.isControlMessage(), message.isTopicMessage()]).toEqual([true, false]);
  expect(message.headerLength).toBe(message.getBufferForWriting().length);
  expect(() => message.setHeaders("y")).toThrow(/only once/);
  expect(() => delta().put("a").setHeaders("y")).toThrow(/before any data/);
  expect(() => delta().setHeaders("y\x02")).toThrow(/byte 01 or 02/);
});

test("readers and views leave the message's position alone", () => {
  const message = delta().putFields("a", "b").rewind();
  const [first, second] = [message.reader, message.reader];
  expect([first.nextField(), first.nextField(), second.nextField()]).toEqual(["a", "b", "a"]);
  message.asBytes().fill(0);
  expect([message.asByteBuffer().getUint8(0), message.position]).toEqual([97, 0]);
  expect(() => Object.assign(message, { position: 4 })).toThrow(/outside/);
  expect(delta().put(message, message.reader).asString()).toBe("a\x02ba\x02b");
});

test("records can be read by name", () => {
  const metadata = new MRecord("r", [MField.string("key"), MField.integer("n", { multiplicity: "0..*" })]);
  const message = delta().putRecord("k", 1, 2).rewind();
  expect(message.asRecords(metadata)[0].reader.getAll("n")).toEqual(["1", "2"]);
  expect(message.nextRecord(metadata).getField("n", 1)).toBe("2");
});

test("streams write and read at the position", async () => {
  const message = delta();
  await new Blob(["skip", "x".repeat(70_000)]).stream().pipeTo(message.outputStream);
  message.position = 4;
  expect(await new Response(message.inputStream).text()).toBe("x".repeat(70_000));
  await expect(delta(1).outputStream.getWriter().write("ab")).rejects.toThrow(MessageFullError);
});

test("text is in the message's character set", () => {
  const message = Object.assign(delta(), { charset: "ISO-8859-1" }).putFields("é", Uint8Array.of(255));
  expect([...message.asBytes()]).toEqual([0xe9, 2, 255]);
  expect(message.duplicate().asFields()).toEqual(["é", "ÿ"]);
  expect(() => message.put("€")).toThrow(/Cannot write/);
  expect(() => Object.assign(delta(), { charset: "nope" })).toThrow(/character set/);
});

test("a locked message can be read and duplicated, but not changed", () => {
  const message = carried(delta().setHeaders("h").put("a"));
  expect([message.isLocked, message.available(), message.nextString()]).toEqual([true, 0, "a"]);
  expect(() => message.put("b")).toThrow(/locked/);
  expect(() => message.setAckRequired()).toThrow(/locked/);
  const copy = message.duplicate();
  expect([copy.equals(message), copy.hashCode(), copy instanceof DeltaMessage]).toEqual([
    true,
    message.hashCode(),
    true,
  ]);
  expect([copy.put("b").asString(), message.asString(), copy.equals(message)]).toEqual(["ab", "a", false]);
  copy.dispose();
  expect([copy.length, copy.available()]).toEqual([0, 0]);
});

test("messages order by topic and then data, or by a comparator", () => {
  const [a, b, c] = [new DeltaMessage("a").put("2"), delta().put("1"), delta().put("2")];
  expect([c, b, a].sort((x, y) => x.compareTo(y)).map(String)).toEqual([a, b, c].map(String));
  a.isExpedited = true;
  expect(a.duplicate().priority).toBe(MessagePriority.HIGH);
  expect(a.compareTo(b, (x, y) => x.priority - y.priority)).toBe(1);
  expect(a.messageDetails()).toBe("L=9,T=21,E=0");
});

test.each([
  ["a/b", true],
  ["a", false],
  ["a/", true],
  ["a/b/", false],
  ["a/b//", true],
  ["a/.*", true],
  [".*/c", false],
  ["*a.*", true],
])("isFor(%s) is %s for a/b", (pattern, expected) => {
  expect(delta().isFor(pattern)).toBe(expected);
  expect(delta().isForTopic(pattern)).toBe(pattern === "a/b" || pattern === "a/b/");
});

test("each kind keeps its type, and an acknowledged one is received with the ack pending", () => {
  const kinds = [TopicLoadMessage, DeltaMessage, FetchReplyMessage, TopicLoadMessageAck, DeltaMessageAck];
  const received = kinds.map((Kind) => carried(new Kind("t")));
  expect(received.map((message) => message.constructor)).toEqual(kinds);
  expect(
    received.map((m) => [m.messageType, m.isTopicLoad, m.isDelta, m.isFetchReply, m.ackRequired]),
  ).toEqual([
    [20, true, false, false, false],
    [21, false, true, false, false],
    [34, false, false, true, false],
    [30, true, false, false, true],
    [31, false, true, false, true],
  ]);

  const message = delta().setHeaders("h").put("x");
  const ackId = message.setAckRequired();
  expect(carried(message).fixedHeaders).toEqual(["a/b", ackId]);
  const plain = carried(message).convertToTopicMessage();
  expect([plain.messageType, plain.pendingAckId, plain.isAckPending, plain.getHeaders()]).toEqual([
    21,
    ackId,
    true,
    ["h"],
  ]);
  expect(() => new FetchReplyMessage("t").setAckRequired()).toThrow(/load or a delta/);
});

test("a command load says what kind of topic it is from", () => {
  const loads = ["0", "1", "2"].map((category) =>
    carried(new TopicMessage(40, "t").addFixedHeader(category).addFixedHeader("X")),
  );
  expect(
    loads.map((load) => [load.isServiceLoad, load.isPagedLoad, load.isTopicNotifyLoad].indexOf(true)),
  ).toEqual([0, 1, 2]);
});

test("a message writes itself to a sink or a buffer", () => {
  const message = delta().setBodyFromMessage(delta().put("x"));
  const buffer = new Uint8Array(12);
  expect(message.writeToBuffer(buffer, 1)).toBe(12);
  expect(message.write({ write: (bytes) => bytes })).toEqual(buffer.slice(1));
  expect(() => message.writeToBuffer(buffer, 2)).toThrow(/do not fit/);
});
