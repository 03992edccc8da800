import fc from "fast-check";
import { expect, test } from "vitest";
import { Receiver } from "ws";
import { maskedFrames } from "../src/socket/masked-frames.js";

test("ws reads a client's frames back, at each boundary between header sizes", () => {
  const lengths = fc.array(fc.constantFrom(0, 1, 5, 125, 126, 65_535, 65_536), {
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(lengths, (lengths) => {
      const messages = lengths.map((length) => Buffer.alloc(length, "abcde"));
      const read = [];
      new Receiver({ isServer: true })
        .on("message", (message) => read.push(message))
        .write(maskedFrames(messages));
      expect(read.map(String)).toEqual(messages.map(String));
    }),
  );
});

test("each frame has a mask of its own, also after the pool of masks has run out", () => {
  const frames = maskedFrames(Array(3000).fill(new Uint8Array(0)));
  const masks = new Set(Array.from({ length: 3000 }, (_, index) => frames.readUInt32BE(6 * index + 2)));
  expect(masks.size).toBeGreaterThan(2990);
});
