import { runInNewContext } from "node:vm";
import { IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Bytes, viewOf } from "../src/index.js";

afterEach(() => vi.unstubAllGlobals());

test("a value is exactly its window", () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.uint8Array(), fc.uint8Array(), (head, body, tail) => {
      const value = new Bytes(Buffer.concat([head, body, tail]), head.length, body.length);
      expect(value.length()).toBe(body.length);
      expect(value.asArray()).toEqual(body);
      expect(value.asBuffer()).toEqual(Buffer.from(body));
      expect(value.equals(new Bytes(body))).toBe(true);
    }),
  );
});

test.each([
  [-1, 1],
  [4, undefined],
  [1, 3],
  [0, -1],
  [0.5, 1],
  [0, Number.NaN],
  ["1", 1],
])("offset %s and length %s do not fit in 3 bytes", (offset, length) => {
  expect(() => new Bytes(new Uint8Array(3), offset, length)).toThrow(OutOfBoundsError);
});

test.each([[null], [undefined], ["abc"], [[1]], [new Uint16Array(1)]])("%s is not bytes", (input) => {
  expect(() => new Bytes(input)).toThrow(IllegalArgumentError);
});

test("an array from another realm is bytes", () => {
  expect(new Bytes(runInNewContext("new Uint8Array(2)")).length()).toBe(2);
});

test("writing into asArray() or asBuffer() leaves the value alone", () => {
  const value = new Bytes(Buffer.from([1, 2]));
  value.asArray().fill(9);
  value.asBuffer().fill(9);
  expect([...value.asArray()]).toEqual([1, 2]);
});

test("viewOf makes no copy", () => {
  const bytes = new Uint8Array(4);
  expect(viewOf(new Bytes(bytes, 1, 2)).buffer).toBe(bytes.buffer);
});

test("asBuffer gives a plain array where there is no Buffer", () => {
  vi.stubGlobal("Buffer", undefined);
  const copy = new Bytes(Uint8Array.of(1)).asBuffer();
  vi.unstubAllGlobals();
  expect(copy).toStrictEqual(Uint8Array.of(1));
});

test("copyTo writes at the offset, or nothing if there is no room", () => {
  const value = new Bytes(Uint8Array.of(1, 2));
  const target = new Uint8Array(4);
  value.copyTo(target, 1);
  expect(() => value.copyTo(target, 3)).toThrow(OutOfBoundsError);
  expect([...target]).toEqual([0, 1, 2, 0]);
});

test("values with other bytes are not equal", () => {
  const value = new Bytes(Uint8Array.of(1, 2));
  const others = [
    new Bytes(Uint8Array.of(1, 3)),
    new Bytes(Uint8Array.of(1, 2, 3)),
    Uint8Array.of(1, 2),
    null,
  ];
  expect(others.filter((other) => value.equals(other))).toEqual([]);
});
