import { sessionId } from "@effuse/wire";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decode,
  decodeHandshake,
  encode,
  encodeHello,
  encodeRequest,
  encodeResponse,
  HandshakeCode,
  MalformedMessageError,
} from "../src/index.js";
import {
  decodeHello,
  defaultLimits,
  encodeAcceptance,
  list,
  map,
  text,
  v32,
  v64,
} from "../src/server/index.js";
import * as services from "../src/services/index.js";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const id = fc.stringMatching(/^[0-9a-f]{16}-[0-9a-f]{16}$/);
const anyText = fc.string({ unit: "grapheme", maxLength: 200, size: "max" });

test.for([
  ["v32", v32, fc.integer()],
  ["v64", v64, fc.maxSafeInteger()],
  ["text", text, fc.oneof(anyText, fc.string({ maxLength: 200, size: "max" }), fc.constant("\ufeffa"))],
  ["a session id", sessionId, id],
  ["a list that outgrows the slab", list(text), fc.array(anyText, { maxLength: 80, size: "max" })],
  [
    "a map",
    map(text),
    fc.array(fc.tuple(fc.constantFrom("__proto__", "a", ""), anyText)).map((e) => new Map(e)),
  ],
])("%s reads back as written", ([, codec, values]: any) => {
  fc.assert(
    fc.property(values, (value) => void expect(decode(codec, encode(codec, value))).toEqual(value)),
    { numRuns: 50 },
  );
});

test("a session id, in either case, is its two halves as varints", () => {
  const varint = (rest) =>
    rest < 128n ? [Number(rest)] : [Number(rest % 128n) | 128, ...varint(rest / 128n)];
  fc.assert(
    fc.property(id, fc.boolean(), (text, upper) => {
      const expected = text.split("-").flatMap((half) => varint(BigInt(`0x${half}`)));
      expect([...encode(sessionId, upper ? text.toUpperCase() : text)]).toEqual(expected);
    }),
  );
});

test("a message keeps its bytes while later ones are written", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9000)), (lengths) => {
      const texts = lengths.map((length, index) => String(index % 10).repeat(length));
      expect(texts.map((one) => encode(text, one)).map((bytes) => decode(text, bytes))).toEqual(texts);
    }),
  );
});

test("bytes match the stock client's", () => {
  expect(hex(encode(v32, 300))).toBe("ac02");
  expect(hex(encode(v32, -1))).toBe("ffffffff0f");
  expect(hex(encode(v64, -1))).toBe("ffffffffffffffffff01");
  expect(hex(encodeRequest(services.select, 4, { selector: ">a", scope: "" }))).toBe("000304023e6100");
  const value = { type: "string", data: Uint8Array.of(0x62, 0x68, 0x69) };
  const sender = "0000000000000001-0000000000000009";
  expect(
    hex(
      encodeRequest(services.requestForHandler, 7, {
        listener: 2,
        sender,
        path: "p",
        properties: new Map(),
        value,
      }),
    ),
  ).toBe("00580702010901700006737472696e6703626869");
  expect(
    hex(encodeResponse(services.updateSecurityStore, 5, [{ message: "bad", line: 1, column: 22 }])),
  ).toBe("060501036261640116");
});

test("no two services share an id", () => {
  const ids = Object.values(services).map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test("any bytes either decode to something that encodes again, or are refused by name", () => {
  const codec = fc.constantFrom(
    ...Object.values(services).flatMap(({ request, response }): any => [request, response]),
  );
  const bytes = fc
    .uint8Array({ max: 4, maxLength: 14 })
    .chain((small) => fc.oneof(fc.constant(small), fc.uint8Array()));
  fc.assert(
    fc.property(codec, bytes, (codec, bytes) => {
      let value;
      try {
        value = decode(codec, bytes, defaultLimits);
      } catch (error) {
        expect(error).toBeInstanceOf(MalformedMessageError);
        return;
      }
      expect(decode(codec, encode(codec, value))).toEqual(value);
    }),
    { numRuns: 5000 },
  );
});

test("limits are checked while reading, and name themselves", () => {
  const select = encode(services.select.request, { selector: "é".repeat(6), scope: "" });
  expect(() => decode(services.select.request, select, { ...defaultLimits, maxSelectorBytes: 11 })).toThrow(
    "The selector is 12 bytes long; maxSelectorBytes is 11",
  );
  const deep = Uint8Array.from([1, 0x61, 17, ...Array(100_000).fill(1)]);
  expect(() => decode(services.openStream.request, deep, defaultLimits)).toThrow("maxExpressionDepth is 64");
});

test("a hello survives the URL, whatever text it holds", () => {
  const hello = fc.record({
    clientType: fc.constant("WB"),
    canInflate: fc.boolean(),
    resumeWithinMs: fc.nat(),
    proposed: fc
      .array(fc.tuple(fc.constantFrom("__proto__", "a b", "+&="), anyText))
      .map((entries) => new Map(entries)),
    principal: anyText.filter(Boolean),
    credentials: fc.record({ kind: fc.constantFrom("password", "custom"), data: fc.uint8Array() }),
  });
  fc.assert(fc.property(hello, (hello) => void expect(decodeHello(encodeHello(hello))).toEqual(hello)));
});

test.for([
  ["v=28", HandshakeCode.wrongVersion],
  ["", HandshakeCode.malformed],
  ["v=29&r=-1", HandshakeCode.malformed],
  ["v=29&sp=[]", HandshakeCode.malformed],
  ['v=29&sp={"a":1}', HandshakeCode.malformed],
  ["v=29&username=a&password=!", HandshakeCode.malformed],
  ["v=29&c=token", HandshakeCode.malformed],
])("the hello %j is refused with %i", ([query, code]: any) => {
  expect(decodeHello(query)).toBe(code);
});

test("an acceptance reads back as written", () => {
  const acceptance = fc.record({
    code: fc.constantFrom(100, 105),
    sessionId: id,
    token: fc.stringMatching(/^[\w-]{24}$/),
    pingPeriodMs: fc.nat(),
    last: fc.nat(),
  });
  fc.assert(
    fc.property(acceptance, (sent) => void expect(decodeHandshake(encodeAcceptance(sent))).toEqual(sent)),
  );
});
