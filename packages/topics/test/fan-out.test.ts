import { randomBytes } from "node:crypto";
import { datatypes } from "@effuse/datatypes";
import { expect, test } from "vitest";
import { TopicType } from "../src/index.js";
import { startHost } from "./setup.js";

const binary = datatypes.binary();

async function start() {
  const { server, connect } = await startHost();
  const [writer, first, second] = [connect(), connect(), connect()];
  await writer.control.add("a", TopicType.BINARY);
  const received: Uint8Array[] = [];
  first.topics
    .addStream("a", binary)
    .on("value", (_path, _specification, value) => received.push(value.asArray()));
  for (const { topics } of [first, second]) await topics.select("a");
  const updatesTo = ({ sent }) => sent.filter(({ isUpdate }) => isUpdate);
  return {
    server,
    writer,
    received,
    updates: () => updatesTo(first),
    others: () => updatesTo(second),
    set: (value) => writer.update.set("a", binary, value),
  };
}

const edited = (length: number, mark: number) =>
  Uint8Array.from({ length }, (_, index) => (index === 9 ? mark : index * 31));

test("subscribers share one message, which holds no more than its own bytes, and savings are counted", async () => {
  const { server, set, updates, others } = await start();
  for (const mark of [1, 2]) await set(edited(1000, mark));
  expect(updates().map(({ kind }) => kind)).toEqual(["value", "delta"]);
  for (const [index, update] of updates().entries()) {
    expect(others()[index]).toBe(update);
    expect(update.body.buffer.byteLength).toBe(update.body.length);
  }
  expect(server.counters).toEqual({
    deliveries: 4,
    bytesSavedByDeltas: 2 * (1000 - updates()[1].body.length),
  });
});

test.for([100, 1024 * 1024 + 1])("values of %i bytes are not diffed", async (length) => {
  const { set, updates } = await start();
  for (const mark of [1, 2]) await set(edited(length, mark));
  expect(updates().map(({ kind }) => kind)).toEqual(["value", "value"]);
});

test("a stream's delta is forwarded, even for a value too large to diff", async () => {
  const { writer, updates, received } = await start();
  const stream = writer.update.createUpdateStream("a", binary);
  const values = [1, 2].map((mark) => edited(2_000_000, mark));
  for (const value of values) await stream.set(value);
  expect(updates()[1].body).toEqual(
    binary.deltaType().writeDeltaToArray(binary.deltaType().diff(values[0], values[1])),
  );
  expect(Buffer.compare(received[1], values[1])).toBe(0);
});

test("an equal value is published, and never as the one-byte delta", async () => {
  const { writer, set, updates, received } = await start();
  const value = edited(1000, 1);
  const stream = writer.update.createUpdateStream("a", binary);
  await Promise.all([stream.set(value), stream.set(value)]);
  await set(value);
  expect(updates().map(({ body }) => body.length)).toEqual([1000, 4, 4]);
  expect(received).toEqual([value, value, value]);
});

test("a topic whose diffs keep failing is diffed less, and recovers", async () => {
  const { set, updates } = await start();
  for (let round = 0; round < 100; round++) await set(randomBytes(500));
  for (let mark = 0; mark < 100; mark++) await set(edited(500, mark));
  const kinds = updates()
    .slice(100)
    .map(({ kind }) => kind);
  const firstDelta = kinds.indexOf("delta");
  expect(firstDelta).toBeGreaterThan(1);
  expect(firstDelta).toBeLessThanOrEqual(65);
  expect(kinds.lastIndexOf("value")).toBe(firstDelta - 1);
});
