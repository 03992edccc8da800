import { PassThrough } from "node:stream";
import { datatypes } from "@effuse/client";
import { expect } from "vitest";
import { DIFFERS, type Row, same, throws, walk } from "./walk.js";

const [json, string, binary, records] = [
  datatypes.json(),
  datatypes.string(),
  datatypes.binary(),
  datatypes.recordv2(),
];
const record = (...fields) => records.valueBuilder().addRecord(fields).build();

const samples: [type: any, name: string, valueClass: unknown, value: unknown][] = [
  [json, "json", json.JSON, json.from({ a: 1 })],
  [string, "string", String, "é"],
  [datatypes.double(), "double", Number, 1.5],
  [datatypes.int64(), "int64", datatypes.int64().Int64, 7],
  [binary, "binary", binary.Binary, binary.from(Uint8Array.of(1, 2))],
  [records, "record_v2", records.RecordV2, record("a", "b")],
];

const bytesOf = (type, value) => [...type.writeValueToArray(value)];

/** Checks, for each type, that `read` gives back the value whose bytes it is handed. */
const readsBack = (read, from = samples) => {
  for (const [type, , valueClass, value] of from) {
    same(
      bytesOf(type, read({ type, valueClass, value, bytes: type.writeValueToArray(value) })),
      bytesOf(type, value),
    );
  }
};
const padded = (bytes) => [Uint8Array.of(255, ...bytes, 255), 1, bytes.length];
const BROKEN = Uint8Array.of(0x62, 0x61);
const delta = json.from(2).diff(json.from(1));

const names = () =>
  same(
    samples.map(([type]) => type.name()),
    samples.map(([, name]) => name),
  );

function compatibility() {
  for (const [type, , valueClass] of samples)
    same(
      [valueClass, Object, Date].map((wanted) => type.canReadAs(wanted)),
      [true, true, false],
    );
  same([string.canReadAs(json.JSON), json.canReadAs(String)], [true, false]);
  throws("ILLEGAL_ARGUMENT", () => json.canReadAs(null));
}

function readingAs() {
  readsBack(({ type, valueClass, bytes }) => type.readAs(valueClass, ...padded(bytes)));
  readsBack(({ type, bytes }) => type.readAs(Object, ...padded(bytes)));
  throws(
    "INVALID_DATA",
    () => string.readAs(Number, string.writeValue("a")),
    () => string.readAs(String, BROKEN),
  );
}

function writing() {
  same(string.writeValue("a"), Buffer.from("aa"));
  throws(
    "ILLEGAL_ARGUMENT",
    () => datatypes.double().writeValue("x"),
    () => binary.writeValue(null),
  );
}

const lateJsonFault = (read) => {
  const value = read(BROKEN);
  throws(
    "INVALID_DATA",
    () => value.get(),
    () => json.validate(value),
  );
};

walk("IDataType", [
  ["TypeName", "name", names],
  ["CanReadAs", "canReadAs", compatibility],
  [
    "DeltaType(string)",
    "deltaType",
    () => {
      same(json.deltaType("binary").apply(json.from(1), delta).get(), 2);
      throws(
        "ILLEGAL_ARGUMENT",
        () => json.deltaType("none"),
        () => datatypes.double().deltaType("binary"),
      );
    },
  ],
  [
    "DeltaType(Type)",
    "deltaType",
    () => {
      for (const type of [json, string, binary, records])
        expect(type.deltaType(delta.constructor)).toBe(type.deltaType("binary"));
      throws(
        "ILLEGAL_ARGUMENT",
        () => json.deltaType(Date),
        () => datatypes.double().deltaType(delta.constructor),
      );
    },
  ],
  [
    "ReadAs(Type, IBytes)",
    "readAs",
    () => {
      readsBack(({ type, value }) => type.readAs(Object, type.toBytes(value)));
      throws("ILLEGAL_ARGUMENT", () => json.readAs(null, json.from(1)));
      throws("INVALID_DATA", () => json.readAs(String, json.from("a")));
    },
  ],
  ["ReadAs(Type, byte[])", "readAs", () => same(string.readAs(json.JSON, string.writeValue("a")).get(), "a")],
  ["ReadAs(Type, byte[], int, int)", "readAs", readingAs],
  [
    "ReadValue(IBytes)",
    "readValue",
    () => readsBack(({ type, value }) => type.readValue(type.toBytes(value))),
  ],
  ["ReadValue(byte[])", "readValue", () => readsBack(({ type, bytes }) => type.readValue(bytes))],
  [
    "ReadValue(byte[], int, int)",
    "readValue",
    () => readsBack(({ type, bytes }) => type.readValue(...padded(bytes))),
  ],
  [
    "ToBytes",
    "toBytes",
    () => {
      same([...string.toBytes("a").asArray()], [0x61, 0x61]);
      throws("ILLEGAL_ARGUMENT", () => datatypes.double().toBytes("x"));
    },
  ],
  [
    "Validate",
    "validate",
    () => {
      for (const [type, , , value] of samples) type.validate(value);
      throws(
        "INVALID_DATA",
        () => json.validate(json.readValue(BROKEN)),
        () => datatypes.double().validate("x"),
      );
    },
  ],
  [
    "WriteValue",
    "stream.write(writeValue(value))",
    () => {
      same(new PassThrough().end(string.writeValue("a")).read(), Buffer.from("aa"));
      writing();
    },
  ],
]);

walk("DataType", [
  [
    "new DataType",
    "datatypes.get",
    () =>
      same(
        samples.map(([, name]) => datatypes.get(name)),
        samples.map(([type]) => type),
      ),
  ],
  ["name", "name", names],
  ["canReadAs", "canReadAs", compatibility],
  [
    "deltaType",
    "deltaType",
    () =>
      same(
        [["binary"], [delta], [undefined, delta], []].map((given) => json.deltaType(...given).name()),
        Array(4).fill("binary"),
      ),
  ],
  [
    "readAs",
    "readAs",
    () => {
      readingAs();
      lateJsonFault((bytes) => json.readAs(json.JSON, bytes));
    },
    DIFFERS,
  ],
  [
    "readValue",
    "readValue",
    () => {
      readsBack(({ type, bytes }) => type.readValue(...padded(bytes)));
      throws("INVALID_DATA", () => string.readValue(BROKEN));
      lateJsonFault((bytes) => json.readValue(bytes));
    },
    DIFFERS,
  ],
  ["writeValue", "writeValue", writing],
]);

const onlyRecords = samples.slice(-1);
const schema = records.schemaBuilder().record("r").integer("n").build();

const recordRows: Row[] = [
  ["RecordV2", "RecordV2", () => expect(record("a")).toBeInstanceOf(records.RecordV2)],
  [
    "name",
    "name",
    () => same([records.name(), records.withSchema(schema).name()], ["record_v2", "record_v2"]),
  ],
  [
    "canReadAs",
    "canReadAs",
    () =>
      same(
        [records.RecordV2, json.JSON].map((wanted) => records.canReadAs(wanted)),
        [true, false],
      ),
  ],
  [
    "deltaType",
    "deltaType",
    () => {
      const change = records.deltaType("binary").diff(record("a"), record("b"));
      same(records.deltaType(change).apply(record("a"), change).asFields(), ["b"]);
    },
  ],
  [
    "parseSchema",
    "parseSchema",
    () => {
      same(records.parseSchema(schema.asJSON()).asJSON(), schema.asJSON());
      throws("SCHEMA_PARSE", () => records.parseSchema("{}"));
    },
  ],
  [
    "readAs(valueType, buffer, offset, length)",
    "readAs",
    () => {
      readsBack(({ type, valueClass, bytes }) => type.readAs(valueClass, ...padded(bytes)), onlyRecords);
      throws("INVALID_DATA", () => records.readAs(String, Uint8Array.of(97)));
    },
  ],
  [
    "readValue(input, offset, length)",
    "readValue",
    () => same(records.readValue(Buffer.from("xa\x02by"), 1, 3).asRecords(), [["a", "b"]]),
  ],
  [
    "schemaBuilder",
    "schemaBuilder",
    () => {
      records.schemaBuilder().record("left unfinished");
      same(records.schemaBuilder().record("r").string("f").build().getRecords().length, 1);
    },
  ],
  [
    "valueBuilder",
    "valueBuilder",
    () =>
      same(records.valueBuilder().addRecord(["a"]).addFields(["b"]).addRecord([]).build().asRecords(), [
        ["a", "b"],
        [],
      ]),
  ],
  [
    "withSchema",
    "withSchema",
    () => {
      records.withSchema(schema).validate(record("1"));
      throws("INVALID_DATA", () => records.withSchema(schema).validate(record("x")));
      records.validate(record("x"));
    },
  ],
  [
    "writeValue",
    "writeValue",
    () => {
      same(records.writeValue(record("a", "b")), Buffer.from("a\x02b"));
      throws(
        "ILLEGAL_ARGUMENT",
        () => records.writeValue(null),
        () => records.writeValue("a"),
      );
    },
  ],
];

walk("RecordV2DataType 6.0", [
  ["new RecordV2DataType", "datatypes.recordv2", () => expect(datatypes.get("record_v2")).toBe(records)],
  ...recordRows,
]);

walk("RecordV2DataType", [
  ...recordRows,
  [
    "readAs(valueType, RecordV2)",
    "readAs",
    () => same(records.readAs(records.RecordV2, record("a")).asFields(), ["a"]),
  ],
  ["readValue(RecordV2)", "readValue", () => same(records.readValue(record("a")).asFields(), ["a"])],
  [
    "writeValueToArray",
    "writeValueToArray",
    () => {
      same(records.writeValueToArray(record("a")), Uint8Array.of(97));
      throws("ILLEGAL_ARGUMENT", () => records.writeValueToArray(undefined));
    },
  ],
]);
