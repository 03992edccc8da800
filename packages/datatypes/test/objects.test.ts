import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonDataType } from "../src/index.js";

const arrived = (value) => jsonDataType.from({ value }).get().value;
const read = (hex) => jsonDataType.readValue(Buffer.from(hex, "hex"));

class Money {
  #pence = 150;
  toJSON() {
    return { pounds: this.#pence / 100 };
  }
}

class Sealed {
  #secret = 1;
  get secret() {
    return this.#secret;
  }
}

class Echo {
  toJSON() {
    return new Echo();
  }
}

class Shown {
  shown = 1;
  toJSON() {
    return "other";
  }
}

class Filter {
  constructor(fields?) {
    Object.assign(this, fields);
  }
  matches() {
    return true;
  }
}

class Counter {
  #count = 1;
  next() {
    return this.#count++;
  }
}

// What compilers make of a private field, for older runtimes.
const counts = new WeakMap();
class CompiledCounter {
  constructor() {
    counts.set(this, 1);
  }
}

class Deadline {
  toJSON() {
    return new Date(0);
  }
}

test.for<any>([
  ["an Error", new Error("disk full"), { message: "disk full" }],
  ["an Error with properties", Object.assign(new TypeError("no"), { code: 7 }), { message: "no", code: 7 }],
  ["another realm's Error", runInNewContext("new Error('far')"), { message: "far" }],
  ["a DOMException", new DOMException("stopped", "AbortError"), { message: "stopped" }],
  ["a URL", new URL("https://shop.example/cart"), "https://shop.example/cart"],
  ["private fields and toJSON", new Money(), { pounds: 1.5 }],
  ["a literal with only toJSON", { toJSON: () => [new Money()] }, [{ pounds: 1.5 }]],
  ["a collection with toJSON", Object.assign(new Set([1]), { toJSON: () => [1] }), [1]],
  ["properties beside toJSON", new Shown(), { shown: 1 }],
  ["a toJSON that gives a Date", new Deadline(), "1970-01-01T00:00:00.000Z"],
  ["an instance of an empty class", new (class {})(), {}],
  ["an instance with only methods", new (class extends Filter {})(), {}],
  ["an heir of an empty literal", Object.create({}), {}],
  ["an empty literal", {}, {}],
  ["another realm's empty literal", runInNewContext("({})"), {}],
  ["an empty object with no prototype", Object.create(null), {}],
  ["a Proxy of an empty literal", new Proxy({}, {}), {}],
])("%s arrives with its content", ([, value, expected]) => {
  expect(arrived(value)).toStrictEqual(expected);
});

test.for<any>([
  ["a RegExp", /a/],
  ["a WeakMap", new WeakMap()],
  ["a WeakRef", new WeakRef({})],
  ["a Blob", new Blob(["a"])],
  ["an AbortSignal", new AbortController().signal],
  ["a boxed bigint", Object(1n)],
  ["Math", Math],
  ["private fields alone", new Sealed()],
  ["private fields behind methods", new (class extends Counter {})()],
  ["compiled private fields", new CompiledCounter()],
  ["inherited properties alone", Object.create({ a: 1 })],
  ["a toJSON that never ends", new Echo()],
  ["a toJSON that gives a Map", { toJSON: () => new Map([[1, 2]]) }],
])("%s is refused, with its place", ([, value]) => {
  expect(() => arrived([value])).toThrow(/^JSON cannot hold a value of kind \w+ \(at "\/value\/0"\)$/);
});

test("an Error that holds itself is refused", () => {
  const error: any = new Error("loop");
  error.self = error;
  expect(() => arrived(error)).toThrow("JSON cannot hold");
});

test("a bignum is read as the integer that it stands for", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 23 }), (bytes) => {
      const hex = Buffer.from(bytes).toString("hex");
      const size = bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
      const item = (0x40 + bytes.length).toString(16) + hex;
      const value = read(`84c2${item}${item}c3${item}c2c1${item}`);
      expect(value.get()).toEqual([size, bytes, -1n - size, bytes]);
      expect(String(value)).toBe(`[${size},[${bytes}],${-1n - size},[${bytes}]]`);
    }),
  );
});
