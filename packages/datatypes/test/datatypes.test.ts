import { runInNewContext } from "node:vm";
import { IllegalArgumentError, InvalidDataError, OutOfBoundsError, SchemaParseError } from "@effuse/errors";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Binary, Bytes, type DataType, datatypes, Int64, JSONValue, RecordV2 } from "../src/index.js";
import { bytes, concat, hex, json } from "./support.js";

const string = datatypes.string();
const int64 = datatypes.int64();
const double = datatypes.double();
const binary = datatypes.binary();
const recordv2 = datatypes.recordv2();
const anyClass = datatypes.any().valueClass;
const classes = [
  json.JSON,
  String,
  int64.Int64,
  Number,
  binary.Binary,
  recordv2.RecordV2,
  Object,
  Date,
  Bytes,
];

const types: [
  name: string,
  type: DataType,
  topicType: number,
  value: unknown,
  bytes: string,
  readsAs: any[],
][] = [
  ["json", json, 15, json.from([1]), "9f01ff", [JSONValue]],
  ["string", string, 17, "a", "6161", [String, JSONValue]],
  ["int64", int64, 18, new Int64(2n ** 60n), "1b1000000000000000", [Int64, JSONValue]],
  ["double", double, 19, 1, "fb3ff0000000000000", [Number, JSONValue]],
  ["binary", binary, 14, binary.from(bytes("00ff")), "00ff", [Binary]],
  ["record_v2", recordv2, 20, RecordV2.from([["a", "b"]]), "610262", [RecordV2]],
];

describe.each(types)("%s", (name, type, topicType, value, serialised, readsAs) => {
  const padded = bytes(`7878 ${serialised} 7878`);
  const size = serialised.length / 2;

  test("is found by name, topic type, class and value", () => {
    expect(type.name()).toBe(name);
    for (const key of [name, name.toUpperCase(), topicType, readsAs[0], value])
      expect(datatypes.get(key)).toBe(type);
    expect(datatypes.getByName(name)).toBe(type);
    expect(datatypes.getByClass(readsAs[0])).toBe(type);
    expect(datatypes.getByValue(value)).toBe(type);
  });

  test("writes bytes that the caller owns", () => {
    type.writeValue(value).fill(0);
    type.writeValueToArray(value).fill(0);
    type.toBytes(value).asArray().fill(0);
    expect(type.writeValue(value)).toStrictEqual(Buffer.from(serialised, "hex"));
    expect(type.writeValueToArray(value)).toStrictEqual(bytes(serialised));
    expect(type.writeValueToArray(value).buffer.byteLength).toBe(size);
    expect(type.toBytes(value).asArray()).toStrictEqual(bytes(serialised));
  });

  test("reads arrays, Bytes and windows", () => {
    expect(type.readValue(bytes(serialised))).toStrictEqual(value);
    expect(type.readValue(type.toBytes(value))).toStrictEqual(value);
    expect(type.readValue(padded, 2, size)).toStrictEqual(value);
    expect(type.readValue(padded.subarray(0, -2), 2)).toStrictEqual(value);
    expect(type.readValue(new Bytes(padded, 1), 1, size)).toStrictEqual(value);
  });

  test("refuses a window that leaves the input, and input that is not bytes", () => {
    for (const [offset, length] of [
      [-1, 1],
      [2, size + 3],
      [0.5, 1],
      [0, -1],
    ]) {
      expect(() => type.readValue(padded, offset, length)).toThrow(OutOfBoundsError);
    }
    for (const input of [null, undefined, "61", [0x61]]) {
      expect(() => type.readValue(input as any)).toThrow(IllegalArgumentError);
    }
  });

  test("reads as its own classes and no others", () => {
    const readable = [...readsAs, Object];
    expect(new Set(classes.filter((candidate) => type.canReadAs(candidate)))).toEqual(new Set(readable));
    for (const own of [readsAs[0], anyClass, Object])
      expect(type.readAs(own, padded, 2, size)).toStrictEqual(value);
    for (const other of classes.filter((candidate) => !readable.includes(candidate))) {
      expect(() => type.readAs(other, bytes(serialised))).toThrow(InvalidDataError);
    }
    expect(() => type.canReadAs(null as any)).toThrow(IllegalArgumentError);
  });

  test("validates values and bytes", () => {
    for (const valid of [value, bytes(serialised), type.toBytes(value)])
      expect(type.validate(valid)).toBeUndefined();
    expect(() => type.validate(Symbol("no value"))).toThrow(InvalidDataError);
  });

  test("has a binary delta type, unless it is a number", () => {
    const requests = [undefined, "binary", json.from(1).diff(2)];
    for (const request of requests) {
      if (name === "int64" || name === "double")
        expect(() => type.deltaType(request)).toThrow(IllegalArgumentError);
      else expect(type.deltaType(request).name()).toBe("binary");
    }
    expect(() => type.deltaType("json")).toThrow(`The ${name} data type has no delta type for "json"`);
  });
});

test("get infers a type from other values, or gives null", () => {
  const inferred = [
    "hello",
    1.5,
    1n,
    true,
    {},
    Object.create(null),
    runInNewContext("({})"),
    { constructor: String },
    Buffer.alloc(1),
  ];
  expect(inferred.map((value) => datatypes.get(value)?.name())).toEqual([
    "string",
    "double",
    "int64",
    "json",
    "json",
    "json",
    "json",
    "json",
    "binary",
  ]);
  for (const value of [null, undefined, [], new Date(), Date, Symbol(), anyClass])
    expect(datatypes.get(value)).toBeNull();
  expect([datatypes.getByValue("json"), datatypes.getByValue(15)]).toEqual([string, double]);
  expect(["constructor", "any", 15 as any].map(datatypes.getByName)).toEqual([null, null, null]);
  expect(() => datatypes.getByClass(Date)).toThrow(IllegalArgumentError);
  expect(datatypes.any().name()).toBe("any");
});

test("values and classes from another copy of the package are recognised", async () => {
  vi.resetModules();
  const other = await import("../src/index.js");
  expect(other.JSONValue).not.toBe(JSONValue);
  const theirs = other.datatypes.json().from({ a: 1 });
  expect(theirs).toBeInstanceOf(JSONValue);
  expect(
    json
      .from({ a: 2 })
      .apply(theirs.diff({ a: 2 }))
      .equals(theirs),
  ).toBe(true);
  expect(hex(json.writeValueToArray([theirs, new other.Int64(1)]))).toBe("9fbf616101ff01ff");
  expect(datatypes.get(other.RecordV2.from([]))).toBe(recordv2);
  expect(recordv2.canReadAs(other.RecordV2)).toBe(true);
  expect(string.readAs(other.JSONValue, bytes("6161")).get()).toBe("a");
});

describe("null", () => {
  test.each([string, int64, double] as DataType[])("is f6 in the %s", (type) => {
    expect([null, undefined].map((value) => hex(type.writeValueToArray(value)))).toEqual(["f6", "f6"]);
    expect(type.readValue(bytes("f6"))).toBeNull();
    expect(type.readAs(JSONValue, bytes("f6"))!.get()).toBeNull();
  });

  test.each([binary, recordv2] as DataType[])("is refused by the %s", (type) => {
    expect(() => type.writeValue(null)).toThrow(IllegalArgumentError);
    expect(() => type.toBytes(undefined)).toThrow(IllegalArgumentError);
  });
});

describe("ownership", () => {
  test("readValue keeps the bytes that it is given", () => {
    const input = bytes("01");
    const value = json.readValue(input);
    input[0] = 2;
    expect(value.get()).toBe(2);
  });

  test("nothing that a value hands out can change it", () => {
    const value = datatypes
      .json<{ list: Uint8Array[] }>()
      .readValue(Buffer.from("a1646c697374814107", "hex"));
    value.get().list[0].fill(0);
    value.get().list.pop();
    value.asBuffer().fill(0);
    expect(value.get()).toEqual({ list: [bytes("07")] });

    const source = Buffer.from([7]);
    const copy = binary.from(source);
    for (const array of [source, copy.get(), copy.getArray()]) array.fill(0);
    expect(copy.get()).toStrictEqual(Buffer.from([7]));
  });
});

test("Binary diffs and applies", () => {
  const old = binary.from(bytes("00112233445566778899"));
  const next = binary.from(concat(old.getArray(), bytes("aa")));
  expect(hex(next.diff(old).asArray())).toBe("000a41aa");
  expect(old.apply(next.diff(old.getArray(), "binary"))).toStrictEqual(next);
  expect(() => next.diff(old, "json")).toThrow(IllegalArgumentError);
});

describe("JSON", () => {
  test("from takes a string as a string, and fromJsonString as text to parse", () => {
    expect(json.from("[1]").get()).toBe("[1]");
    expect(hex(json.fromJsonString(' {"a": [1.0]} ').asArray())).toBe("bf61619f01ffff");
    expect(() => json.fromJsonString("{")).toThrow(InvalidDataError);
  });

  test("toString agrees with JSON.stringify, and keeps large integers", () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        expect(JSON.parse(json.fromJsonString(text).toString())).toEqual(
          JSON.parse(JSON.stringify(JSON.parse(text))),
        );
      }),
    );
    const unusual = json.from({ id: 2n ** 53n + 1n, raw: bytes("0102"), none: undefined, list: [undefined] });
    expect(String(unusual)).toBe('{"id":9007199254740993,"raw":[1,2],"list":[null]}');
    expect(JSON.stringify({ value: json.from({ a: 1 }) })).toBe('{"value":{"a":1}}');
  });

  test("binary deltas take values or plain data", () => {
    const next = json.from({ greeting: "hello", count: 2 });
    const old = { greeting: "hello", count: 1 };
    expect(json.from(old).apply(next.diff(old)).get()).toEqual(next.get());
    expect(json.deltaType().apply(old, next.diff(json.from(old), "binary"))).toStrictEqual(next);
    expect(() => next.diff(old, "other")).toThrow(IllegalArgumentError);
  });
});

describe("record_v2", () => {
  const schema = recordv2.schemaBuilder().record("R").string("name").integer("count").build();
  const record = (...fields: string[]) => recordv2.valueBuilder().addRecord(fields).build();

  test("only validate, on a type bound to a schema, checks values against it", () => {
    const bound = recordv2.withSchema(recordv2.parseSchema(schema.asJSON()));
    const wrong = record("a", "12abc");
    expect(bound.validate(record("a", "01"))).toBeUndefined();
    for (const value of [wrong, wrong.asArray(), record("a")])
      expect(() => bound.validate(value)).toThrow(InvalidDataError);
    expect(bound.readValue(bound.writeValue(wrong)).asFields()).toEqual(["a", "12abc"]);
    expect(recordv2.validate(wrong)).toBeUndefined();
    expect(bound.name()).toBe("record_v2");
  });

  test("what is not a schema is refused", () => {
    expect(() => recordv2.withSchema(schema.asJSON() as any)).toThrow(IllegalArgumentError);
    expect(() => recordv2.parseSchema("null")).toThrow(SchemaParseError);
  });

  test("a window is read to its end", () => {
    expect(recordv2.readValue(bytes("78 78 61 02 62 78"), 2, 3).asRecords()).toEqual([["a", "b"]]);
  });

  test("binary deltas give records, even none", () => {
    const deltas = recordv2.deltaType();
    const old = record("a long name", "1");
    for (const next of [record("a long name", "2"), RecordV2.from([])]) {
      expect(deltas.apply(old, deltas.diff(old, next))).toStrictEqual(next);
    }
  });
});
