import { deflateSync, gzipSync, inflateSync } from "node:zlib";
import { EffuseError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Capabilities,
  DeltaMessage,
  DptDecoder,
  decodeBatch,
  decodeFrame,
  encodeFrame,
  MessageEncoding,
  MessageType,
  messageFromFrame,
  TopicAliasMap,
  TopicLoadMessage,
} from "../src/index.js";

const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
const text = (array) => Buffer.from(array).toString("latin1");
const dpt = (type, encoding, rest) => Uint8Array.of(0, 0, 0, rest.length + 6, type, encoding, ...rest);

const name = fc.string({ unit: fc.constantFrom("a", "/", "!", "é", "\ufeff"), minLength: 1 });
const frames = fc.record({
  type: fc.constantFrom(20, 21, 34),
  topic: name,
  alias: fc.constantFrom(null, "1", "jc"),
  headers: fc.array(fc.string()),
  body: fc.uint8Array(),
});

test("a frame is its length, type, encoding, headers and body", () => {
  const frame = { type: 31, topic: "a", alias: "2", ackId: "x", headers: ["U"], body: bytes("b\x01") };
  expect(text(encodeFrame(frame, "dpt"))).toBe("\0\0\0\x10\x1f\0a!2\x02x\x02U\x01b\x01");
  expect(text(encodeFrame({ ...frame, aliasOnly: true }, "ws"))).toBe("\x1f!2\x02x\x02U\x01b\x01");
  expect(text(encodeFrame({ type: MessageType.CLOSE }, "ws"))).toBe("\x1d");
  expect(decodeFrame(bytes("\x16topic"), "ws")).toMatchObject({
    type: 22,
    topic: "topic",
    terminated: false,
  });
});

test("frames survive both framings, even when a topic holds the alias mark", () => {
  fc.assert(
    fc.property(frames, fc.constantFrom("dpt", "ws"), (frame, framing) => {
      expect(decodeFrame(encodeFrame(frame, framing), framing)).toMatchObject({ ...frame });
    }),
  );
});

test("any bytes are either refused with our error, or encode back to themselves", () => {
  const rest = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(1, 2, 33, 97) }, fc.nat(255)));
  const type = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 20, max: 41 }) }, fc.nat(255));
  const shaped = fc
    .tuple(type, fc.constantFrom(0, 0, 0, 2, 0x12, 0x22, 9), rest)
    .map((parts) => dpt(...parts));
  const outcomes = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(fc.oneof({ weight: 9, arbitrary: shaped }, fc.uint8Array()), fc.boolean(), (input, isDpt) => {
      const [given, framing] = isDpt ? [input, "dpt"] : [input.filter((_, at) => at === 4 || at > 5), "ws"];
      let frame;
      try {
        frame = decodeFrame(given, framing, new TopicAliasMap());
      } catch (error) {
        outcomes.refused++;
        return error instanceof EffuseError;
      }
      outcomes.accepted++;
      return text(encodeFrame(frame, framing)) === text(given);
    }),
    { numRuns: 20_000 },
  );
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(2000);
});

test.each([
  [dpt(21, 0x11, bytes("a\x01")), /TLS/],
  [dpt(21, 0x12, bytes("a\x01")), /vendor's/],
  [dpt(21 + 0x40, 0, bytes("a\x01")), /Fragments/],
  [dpt(50, 0, []), /50 is not a Classic message type/],
  [dpt(31, 0, bytes("a\x01")), /needs an ack id/],
  [dpt(22, 0, bytes("a\x01b")), /cannot have a body/],
  [dpt(21, 0, bytes("\xff\x01")), /not UTF-8/],
  [dpt(29, 0, []).subarray(1), /too few/],
  [Uint8Array.of(0, 0, 0, 7, 29, 0), /length as 7, but has 6/],
])("a bad frame is refused by its cause %#", (input, message) => {
  expect(() => decodeFrame(input, "dpt")).toThrow(message);
});

test("a frame that would read back differently is not written", () => {
  expect(() => encodeFrame({ type: 21, topic: "a", headers: ["x\x01"] }, "ws")).toThrow(/byte 01/);
  expect(() => encodeFrame({ type: 21 }, "ws")).toThrow(/needs a topic/);
  expect(() => encodeFrame({ type: 21, topic: "a", ackId: "1" }, "ws")).toThrow(/no ack id/);
  expect(() => encodeFrame({ type: 21, topic: "a", encoding: 0x22 }, "ws")).toThrow(/no encoding byte/);
  expect(() => encodeFrame({ type: 29 }, "tcp")).toThrow(/dpt, ws/);
});

test("a load binds an alias, deltas use it, and removal forgets it", () => {
  const [sent, received] = [new TopicAliasMap(), new TopicAliasMap()];
  const carry = (message) => encodeFrame(message.toFrame(null, sent), "ws");
  const [load, delta] = [carry(new TopicLoadMessage("a/b")), carry(new DeltaMessage("a/b").put("x"))];
  expect([text(load), text(delta)]).toEqual(["\x14a/b!1\x01", "\x15!1\x01x"]);

  expect(() => messageFromFrame(decodeFrame(delta, "ws", received))).toThrow(/Alias "1" is unknown/);
  decodeFrame(load, "ws", received);
  expect(messageFromFrame(decodeFrame(delta, "ws", received)).topicName).toBe("a/b");
  expect(decodeFrame(bytes("\x23!1\x02R\x01"), "ws", received).topic).toBe("a/b");
  expect(received.topicOf("1")).toBeNull();
});

test("messages written for HTTP read back as a batch", () => {
  const buffer = new Uint8Array(20);
  const end = ["x", "y"].reduce(
    (at, data) => new DeltaMessage("t").put(data).writeToHttpBuffer(buffer, at),
    0,
  );
  expect(decodeBatch(buffer.subarray(0, end)).map((frame) => text(frame.body))).toEqual(["x", "y"]);
  expect(() => new DeltaMessage("t").put(8).writeToHttpBuffer(buffer)).toThrow(/byte 08/);
});

describe("a DPT stream", () => {
  test("gives the same frames wherever it is cut", () => {
    fc.assert(
      fc.property(fc.array(frames), fc.array(fc.nat(30)), (sent, cuts) => {
        let stream = Buffer.concat(sent.map((frame) => encodeFrame(frame, "dpt")));
        const decoder = new DptDecoder();
        const received = [...cuts, stream.length].flatMap((length) => {
          const chunk = stream.subarray(0, length);
          stream = stream.subarray(length);
          const completed = decoder.push(chunk);
          chunk.fill(0);
          return completed;
        });
        decoder.end();
        expect(received).toMatchObject(sent.map((frame) => ({ ...frame })));
      }),
    );
  });

  test("gives the frames before a fault, and none after it", () => {
    const decoder = new DptDecoder({ maxLength: 100 });
    const close = dpt(29, 0, []);
    expect(decoder.push(Uint8Array.of(...close, 255, 255, 255, 255))).toHaveLength(1);
    expect(() => decoder.push(close)).toThrow(/limit of 100, not 4294967295/);
    expect(() => new DptDecoder().push(new Uint8Array(4))).toThrow(/not 0/);
  });

  test("cannot end inside a frame", () => {
    const decoder = new DptDecoder();
    decoder.push(Uint8Array.of(0, 0, 0, 6, 29));
    expect(() => decoder.end()).toThrow(/5 bytes into a frame/);
  });
});

describe("encodings", () => {
  const { COMPRESSED, BASE64, ENCRYPTED } = MessageEncoding;

  test("are zlib and base64, as Node reads them, and only for receivers that are capable", () => {
    fc.assert(
      fc.property(
        fc.uint8Array({ maxLength: 300 }),
        fc.constantFrom(COMPRESSED, BASE64),
        fc.nat(7),
        (data, encoding, capabilities) => {
          const message = new DeltaMessage("t").setEncoding(encoding).put(data);
          const frame = decodeFrame(message.getBufferForWriting(capabilities), "dpt");
          const bit = encoding === BASE64 ? Capabilities.BASE64 : Capabilities.COMPRESSION;
          const undo = encoding === BASE64 ? (body) => Buffer.from(text(body), "base64") : inflateSync;
          expect(frame.encoding).toBe(capabilities & bit ? 0x20 + encoding : 0);
          expect(text(frame.encoding ? undo(frame.body) : frame.body)).toBe(text(data));
          expect(messageFromFrame(frame).asBytes()).toEqual(data);
          expect(message.getMessageLength()).toBe(message.getBufferForWriting().length);
          expect(message.size()).toBe(message.getBufferForWriting(Capabilities.NONE).length);
        },
      ),
    );
  });

  test("follow data that is put after encoding", () => {
    const message = new DeltaMessage("t").put("a");
    expect(message.encode()).toBe(false);
    expect(message.setEncoding(BASE64).encode()).toBe(true);
    message.put("b").decode(true);
    expect(text(message.toFrame().body)).toBe("YWI=");
  });

  test("refuse the cipher, and point to TLS", () => {
    expect(() => new DeltaMessage("t").setEncoding(ENCRYPTED)).toThrow(/TLS/);
  });

  test("refuse data that is damaged, cut short or inflates past the limit", () => {
    const read = (encoding, body) => () =>
      messageFromFrame({ type: 21, topic: "t", headers: [], encoding, body }, 1000);
    const good = deflateSync("hello");
    expect(read(0x22, good)().asString()).toBe("hello");
    expect(read(0x22, good.subarray(0, -1))).toThrow(/zlib/);
    expect(read(0x22, good.with(-1, 0))).toThrow(/zlib/);
    expect(read(0x22, new Uint8Array(0))).toThrow(/zlib/);
    expect(read(0x22, gzipSync("hello"))).toThrow(/zlib/);
    expect(read(0x22, deflateSync(Buffer.alloc(1e6)))).toThrow(/limit of 1000/);
    expect(read(0x23, bytes("***"))).toThrow(/base64/);
  });
});
