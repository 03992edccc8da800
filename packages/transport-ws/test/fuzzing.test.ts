import { HandshakeCode } from "@effuse/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FrameReader } from "../src/websocket/frame-reader.js";
import { Network } from "./network.js";

test("any bytes give the frame reader messages within its limit, and at most one end", () => {
  const likely = fc.constantFrom(
    0x82,
    0x02,
    0x00,
    0x80,
    0x88,
    0x89,
    0x8a,
    0x81,
    0x7e,
    0x7f,
    0xfe,
    0xff,
    1,
    2,
  );
  const chunk = fc.array(fc.oneof({ weight: 4, arbitrary: likely }, fc.nat(255)), { maxLength: 40 });
  const seen = new Set();
  fc.assert(
    fc.property(fc.array(chunk, { maxLength: 8 }), fc.boolean(), (chunks, masked) => {
      const events = [];
      const reader = new FrameReader(
        {
          message: ({ length }) => events.push(length <= 16 ? "message" : "too long"),
          pinged: () => events.push("ping"),
          closing: () => events.push("close"),
          faulted: (code) => events.push(code),
        },
        masked,
        16,
      );
      for (const bytes of chunks) reader.read(Uint8Array.from(bytes));
      expect(events.slice(0, -1).filter((event) => event !== "message" && event !== "ping")).toEqual([]);
      for (const event of events) seen.add(event);
    }),
    { numRuns: 5000 },
  );
  seen.delete("close");
  expect(seen).toEqual(new Set(["message", "ping", 1002, 1009]));
});

test("any query is accepted, or refused with one of the protocol's codes", async () => {
  const network = await Network.connected();
  const Wire = network.wire.constructor as any;
  const text = fc.oneof(
    fc.constantFrom(
      "0",
      "1",
      "10",
      "-1",
      "1e9",
      "9".repeat(19),
      "9".repeat(400),
      "%",
      "%ff",
      "AQE=",
      "[]",
      "",
    ),
    fc.json().map(encodeURIComponent),
    fc.constant("[".repeat(30_000)),
    fc.base64String(),
    fc.string({ unit: "binary" }),
  );
  const name = fc.constantFrom("v", "ty", "ca", "r", "sp", "username", "password", "parts", "c", "ss", "cs");
  const start = fc.constantFrom("v=29", "v=29", "v=29&c=x&ss=0&cs=1", "");
  const codes = new Set();
  await fc.assert(
    fc.asyncProperty(start, fc.array(fc.tuple(name, text), { maxLength: 4 }), async (start, parameters) => {
      const wire = new Wire([start, ...parameters.map((pair) => pair.join("="))].join("&"), undefined, 1e9);
      network.moveUp(wire);
      await Promise.resolve();
      codes.add(wire.down[0][2]);
    }),
    { numRuns: 1000 },
  );
  const { connected, wrongVersion, malformed, unknownSession } = HandshakeCode;
  expect(codes).toEqual(new Set([connected, wrongVersion, malformed, unknownSession]));
});

test("any answer to a client's hello opens its session, or ends it with a reason", () => {
  const start = fc.constantFrom([], [0x23], [0x23, 29], [0x23, 29, 100], [0x23, 29, 105]);
  const outcomes = new Set();
  fc.assert(
    fc.property(start, fc.uint8Array({ maxLength: 90, size: "max" }), (start, rest) => {
      const network = new Network();
      network.link.open();
      network.wire.client.received(Uint8Array.of(...start, ...rest));
      if (network.link.state !== "connected") network.wire.tellClient();
      outcomes.add(network.closedWith?.code ?? network.link.state);
    }),
    { numRuns: 1000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["connected", "HANDSHAKE_ERROR"]));
  expect(outcomes).not.toContain("connecting");
});
