import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DptDecoder, decodeFrame, encodeFrame, messageFromFrame, TopicAliasMap } from "../src/index.js";

// Frames from the captures in diffusiondata/wireshark-dissector. They are not ours to redistribute.
const file = new URL("../../../../shared/vectors/classic-frames.json", import.meta.url);
const ABSENT = "../shared/vectors/classic-frames.json is not beside the checkout";
const vectors = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
const hex = (bytes) => Buffer.from(bytes).toString("hex");

test("every captured frame decodes as listed, and encodes to the same bytes", ({ skip }) => {
  skip(vectors.length === 0, ABSENT);
  expect(vectors).toHaveLength(57);
  const connections = new Map();
  for (const vector of vectors) {
    if (!connections.has(vector.capture)) connections.set(vector.capture, new TopicAliasMap());
    const framing = vector.framing === "dpt" ? "dpt" : "ws";
    const bytes = Buffer.from(vector.hex, "hex");
    const frame = decodeFrame(bytes, framing, connections.get(vector.capture));
    const { records, bodyHex, ...headers } = vector.decoded;

    expect(frame).toMatchObject(headers);
    if (records === null) expect(hex(frame.body)).toBe(bodyHex);
    else if (frame.body.length === 0) expect(records).toEqual([]);
    else
      expect(
        messageFromFrame(frame)
          .asRecords()
          .map((record) => record.fields()),
      ).toEqual(records);
    expect(hex(encodeFrame(frame, framing))).toBe(vector.hex);
    expect(hex(encodeFrame(decodeFrame(bytes, framing), framing))).toBe(vector.hex);
  }
});

test("the captured DPT frames decode when they arrive a byte at a time", ({ skip }) => {
  skip(vectors.length === 0, ABSENT);
  const captured = vectors.filter((vector) => vector.framing === "dpt");
  const decoder = new DptDecoder();
  const stream = Buffer.from(captured.map((vector) => vector.hex).join(""), "hex");
  const frames = [...stream].flatMap((byte) => decoder.push(Uint8Array.of(byte)));
  expect(frames.map((frame) => frame.topic)).toEqual(captured.map((vector) => vector.decoded.topic));
});
