import fc from "fast-check";
import { expect, test } from "vitest";
import { Receiver } from "ws";
import { FrameReader } from "../src/websocket/frame-reader.js";

const hex = (bytes) => Buffer.from(bytes).toString("hex");

/** A frame, written without any of the package's code. `width` makes its length take more bytes than it needs. */
function frame({ first, payload, mask = undefined, width = 0 }: any) {
  const { length } = payload;
  const extra = Buffer.alloc(Math.max(width, length < 126 ? 0 : length < 65_536 ? 2 : 8));
  if (extra.length === 2) extra.writeUInt16BE(length);
  if (extra.length === 8) extra.writeBigUInt64BE(BigInt(length));
  const second = (mask ? 0x80 : 0) | { 0: length, 2: 126, 8: 127 }[extra.length];
  const body = mask ? [mask, payload.map((byte, index) => byte ^ mask[index % 4])] : [payload];
  return Buffer.concat([Buffer.of(first, second), extra, ...body]);
}

function readWithOurs(chunks, masked, most) {
  const events = [];
  const reader = new FrameReader(
    {
      message: (bytes, isBinary) => events.push([isBinary ? "binary" : "text", bytes]),
      pinged: (payload) => events.push(["ping", payload]),
      closing: (payload) => events.push(["close", payload.subarray(2)]),
      faulted: (code, problem) => events.push([code, [], problem]),
    },
    masked,
    most,
  );
  for (const chunk of chunks) reader.read(Buffer.from(chunk));
  // Only now, so that a message which later frames wrote over would show.
  return events.map(([kind, bytes, problem]) => ({ kind, bytes: hex(bytes), problem }));
}

function readWithWs(stream, masked, most) {
  const events = [];
  const receiver = new Receiver({ isServer: masked, maxPayload: most, skipUTF8Validation: true })
    .on("message", (bytes, isBinary) =>
      events.push({ kind: isBinary ? "binary" : "text", bytes: hex(bytes) }),
    )
    .on("ping", (payload) => events.push({ kind: "ping", bytes: hex(payload) }))
    .on("conclude", (_code, reason) => events.push({ kind: "close", bytes: hex(reason) }))
    .on("error", () => {});
  receiver.write(Buffer.from(stream));
  const error = receiver.errored;
  if (error) events.push({ kind: error[Object.getOwnPropertySymbols(error)[0]], bytes: "" });
  return events;
}

const cutUp = (stream, sizes) => {
  const chunks = [];
  for (let at = 0; at < stream.length; at += chunks.at(-1).length)
    chunks.push(stream.subarray(at, at + sizes[chunks.length % sizes.length]));
  return chunks;
};

const bytesOf = (...lengths) =>
  fc
    .tuple(fc.constantFrom(...lengths), fc.uint8Array({ minLength: 7, maxLength: 7 }))
    .map(([length, fill]) => Buffer.alloc(length, fill));
const data = fc.oneof(
  { weight: 12, arbitrary: bytesOf(0, 1, 2, 3, 4, 5, 9, 125, 126, 300) },
  bytesOf(65_535, 65_536),
);
const ping = fc.record({ first: fc.constantFrom(0x89, 0x8a), payload: bytesOf(0, 3, 125) });
/** A message in one frame or several, with control frames between them. */
const message = fc
  .tuple(
    fc.constantFrom(2, 2, 1),
    fc.array(fc.tuple(data, fc.array(ping, { maxLength: 1 })), { minLength: 1, maxLength: 3 }),
  )
  .map(([opcode, parts]) =>
    parts.flatMap(([payload, pings], index) => [
      ...pings,
      { first: (index === 0 ? opcode : 0) | (index === parts.length - 1 ? 0x80 : 0), payload },
    ]),
  );
const close = fc
  .constantFrom(0, 999, 1000, 1003, 1004, 1005, 1006, 1007, 1014, 1015, 2999, 3000, 4999, 5000)
  .chain((code) =>
    fc.constantFrom(0, 1, 2, 5).map((length) => Buffer.of(code >> 8, code, 97, 98, 99).subarray(0, length)),
  )
  .map((payload) => [{ first: 0x88, payload }]);
const stray = fc
  .record({
    first: fc.oneof(fc.nat(255), fc.constantFrom(0x00, 0x80, 0x02, 0x09, 0x89, 0x83, 0x8b)),
    payload: bytesOf(0, 2, 126),
    wrongMask: fc.boolean(),
  })
  .map((one) => [one]);

test("whatever the frames, and wherever the reads cut them, it finds what ws finds", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.array(fc.oneof({ weight: 6, arbitrary: message }, close, stray), { minLength: 1, maxLength: 6 }),
      fc.boolean(),
      fc.uint8Array({ minLength: 4, maxLength: 4 }),
      fc.constantFrom(0, 0, 2, 8),
      fc.constantFrom(126, 300, 1e6, 1e6),
      fc.array(fc.oneof(fc.integer({ min: 1, max: 15 }), fc.constantFrom(130, 1e6)), { minLength: 1 }),
      (groups, masked, mask, width, most, sizes) => {
        const stream = Buffer.concat(
          groups.flat().map((one: any) =>
            // ws refuses a control frame whose length is not written in the shortest way.
            frame({ ...one, mask: masked !== !!one.wrongMask && mask, width: one.first & 8 ? 0 : width }),
          ),
        );
        const events = readWithOurs(cutUp(stream, sizes), masked, most);
        expect(events.map(({ kind, bytes }) => ({ kind, bytes }))).toEqual(readWithWs(stream, masked, most));
        for (const { kind } of events) seen.add(kind);
      },
    ),
    { numRuns: 1000 },
  );
  expect(seen).toEqual(new Set(["binary", "text", "ping", "close", 1002, 1009]));
});

test.for([
  ["c200", "a reserved bit is set"],
  ["8280", "it has a mask"],
  ["8300", "3 is not an opcode"],
  ["8000", "it continues no message"],
  ["02008200", "it starts a message within another"],
  ["0900", "a control frame is split or too long"],
  ["880100", "a close frame has no valid status code"],
  ["827fffffffffffffffff", "it makes a message of more than 1000 bytes"],
])("%s is refused because %s, and nothing after it is read", ([bytes, problem]) => {
  const events = readWithOurs([Buffer.from(bytes, "hex"), Buffer.from("820161", "hex")], false, 1000);
  expect(events.map((event) => event.problem)).toEqual([problem]);
});

test("an unfinished frame holds memory for what has come, and not for what it announces", () => {
  const reader: any = new FrameReader({} as any, false, 2 ** 30);
  reader.read(Buffer.from("827f0000000040000000", "hex"));
  for (let count = 0; count < 1000; count++) reader.read(Buffer.of(1));
  expect(reader.unfinished.bytes.buffer.byteLength).toBeLessThan(2100);
});
