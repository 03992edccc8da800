import * as classic from "@effuse/client/classic";
import { constants, DIFFERS, same, throws, walk } from "./walk.js";

const { MField, MRecord, Record, StructuredBuilder } = classic;

const order = new MRecord("order", [
  MField.string("item", { default: "tea" }),
  MField.decimal("price", { allowsEmpty: true }),
  MField.integer("fills", { multiplicity: "1..3", default: 9 }),
]);
const builder = () => new StructuredBuilder(order);
const fillsOf = (made) => made.build().fields().slice(2);
const code = MField.custom("code", { parse: (text) => text.toUpperCase() });

walk("Record", [
  ...constants(classic, {
    RECORD_DELIMITER: 1,
    RECORD_DELIMITER_CHAR: "\x01",
    RECORD_DELIMITER_STRING: "\x01",
    FIELD_DELIMITER: 2,
    FIELD_DELIMITER_CHAR: "\x02",
    FIELD_DELIMITER_STRING: "\x02",
    EMPTY_FIELD: 3,
    EMPTY_FIELD_CHAR: "\x03",
    EMPTY_FIELD_STRING: "\x03",
    RECORD_MU: 4,
    FIELD_MU: 5,
    LIST_DELIMITER: 6,
    LIST_DELIMITER_CHAR: "\x06",
    LIST_DELIMITER_STRING: "\x06",
  }),
  [
    "Record.Builder",
    "Record.Builder",
    () => {
      const made = new Record.Builder().add("a", null).add([1, 2]);
      const first = made.build();
      throws("OUT_OF_BOUNDS", () => made.set(4, "x"));
      throws("ILLEGAL_ARGUMENT", () => made.add("kept out", "\x01"));
      same(
        [made.set(1, "b").build().fields(), first.fields(), made.reset().build().size()],
        [["a", "b", "1", "2"], ["a", "", "1", "2"], 0],
      );
    },
  ],
  [
    "Record.Factory",
    "Record.of and new Record",
    () => same([Record.of("A", "B").fields(), new Record(new Set(["C"])).fields()], [["A", "B"], ["C"]]),
  ],
  [
    "Record.StructuredBuilder",
    "StructuredBuilder",
    () => {
      same(new StructuredBuilder(new MRecord("r", [code])).set("code", "gbp").build().fields(), ["GBP"]);
      throws(
        "SCHEMA_VIOLATION",
        () => new MRecord("r", [order]),
        () => new MRecord("r", order.fields.toReversed()),
      );
    },
  ],
  [
    "Record.StructuredReader",
    "StructuredReader",
    () => {
      const reader = Record.of("a", "1", "2", "3").newReader(order);
      same([reader.get("fills", 1), reader.getAll("fills"), reader.occurs("fills")], ["3", ["2", "3"], 2]);
    },
  ],
  ["iterator", "Symbol.iterator", () => same([...Record.of("a", "")], ["a", ""])],
  [
    "get",
    "get",
    () => {
      same(Record.of("a", "b").get(1), "b");
      throws(
        "OUT_OF_BOUNDS",
        () => Record.of("a").get(1),
        () => Record.of("a").get(-1),
      );
    },
  ],
  [
    "fields",
    "fields",
    () => {
      const record = Record.of("a", "b");
      record.fields().pop();
      same(record.fields(), ["a", "b"]);
    },
  ],
  ["size", "size", () => same([Record.of().size(), Record.of("", "").size()], [0, 2])],
  [
    "newReader(MRecord)",
    "newReader",
    () => {
      Record.of("a", "", "1").newReader(order).validate();
      throws("INVALID_DATA", () => Record.of("a", "\x03", "1").newReader(order).validate());
      throws(
        "ILLEGAL_ARGUMENT",
        () => Record.of().newReader(null),
        () => Record.of().newReader({}),
      );
    },
  ],
  [
    "newReader(MRecord, String)",
    "newReader",
    () => {
      const reader = Record.of("a", "\x03", "1").newReader(order, "\x03");
      reader.validate();
      same(reader.isEmpty("price"), true);
      throws(
        "ILLEGAL_ARGUMENT",
        () => Record.of().newReader(order, null),
        () => Record.of().newReader(null, ""),
      );
    },
  ],
  [
    "equals",
    "equals",
    () =>
      same(
        [Record.of("a", ""), Record.of("a"), Record.of("", "a"), ["a", ""]].map((other) =>
          Record.of("a", "").equals(other),
        ),
        [true, false, false, false],
      ),
  ],
  ["hashCode", "hashCode", () => same(Record.of("a", "b").hashCode(), 4066)],
  [
    "toString",
    "toString",
    () => same([String(Record.of("a", "", "b")), String(Record.of())], ["[a, , b]", "[]"]),
  ],
]);

walk("Record.StructuredBuilder", [
  [
    "set(String, Object...)",
    "set",
    () => {
      const made = builder().set("item", "jam").set("price", 1.005).set("fills", "01", null);
      same(made.build().fields(), ["jam", "1.01", "1", "9"]);
      same(made.set("item", null).set("fills").build().fields(), ["tea", "1.01", "9"]);
      throws("ILLEGAL_ARGUMENT", () => made.set(null, 1));
      throws(
        "SCHEMA_VIOLATION",
        () => made.set("none", 1),
        () => made.set("item", "a", "b"),
        () => made.set("fills", 1, 2, 3, 4),
        () => made.set("fills", "x"),
      );
    },
  ],
  [
    "set(String, Collection)",
    "set",
    () => {
      same(
        [
          fillsOf(builder().set("fills", new Set([1, 2]))),
          fillsOf(builder().add("fills", 1).set("fills", [])),
        ],
        [["1", "2"], ["9"]],
      );
      throws("SCHEMA_VIOLATION", () => builder().set("fills", [1, 2, 3, 4]));
    },
  ],
  [
    "set(String, int, Object)",
    "setAt",
    () => {
      same(fillsOf(builder().set("fills", 1, 2).setAt("fills", 1, 5).setAt("fills", 0, null)), ["9", "5"]);
      same(fillsOf(builder().set("fills", 0, 5)), ["0", "5"]);
      throws("ILLEGAL_ARGUMENT", () => builder().setAt(null, 0, 1));
      throws(
        "OUT_OF_BOUNDS",
        () => builder().setAt("fills", 1, 1),
        () => builder().setAt("fills", -1, 1),
      );
      throws(
        "SCHEMA_VIOLATION",
        () => builder().setAt("item", 0, "a"),
        () => builder().setAt("none", 0, 1),
        () => builder().setAt("fills", 0, "x"),
      );
    },
    DIFFERS,
  ],
  [
    "add(String, Object...)",
    "add",
    () => {
      const made = builder().add("fills", 1).add("fills").add("fills", null);
      throws("ILLEGAL_ARGUMENT", () => made.add(null, 1));
      throws(
        "SCHEMA_VIOLATION",
        () => made.add("item", "a"),
        () => made.add("fills", 2, 3),
        () => made.add("fills", "x"),
      );
      same(fillsOf(made), ["9", "1"]);
    },
  ],
  [
    "add(String, Collection)",
    "add",
    () => {
      same(fillsOf(builder().add("fills", [1, 2]).add("fills", [])), ["9", "1", "2"]);
      throws("SCHEMA_VIOLATION", () => builder().add("fills", [1, 2, 3]));
    },
  ],
  [
    "emptyFieldValue",
    "emptyFieldValue",
    () => {
      same(
        [
          builder().set("price", "").build().get(1),
          builder().emptyFieldValue("-").set("price", "-").build().get(1),
        ],
        ["", "-"],
      );
      throws(
        "SCHEMA_VIOLATION",
        () => builder().set("price", "-"),
        () => builder().emptyFieldValue("-").set("fills", "-"),
      );
      throws("ILLEGAL_ARGUMENT", () => builder().emptyFieldValue(null));
    },
  ],
  [
    "reset",
    "reset",
    () => same(builder().set("item", "jam").add("fills", 1).reset().build().fields(), ["tea", "0.00", "9"]),
  ],
  [
    "build",
    "build",
    () => {
      const made = builder().set("item", "jam");
      same(
        [made.build().fields(), made.set("price", 2).build().fields()],
        [
          ["jam", "0.00", "9"],
          ["jam", "2.00", "9"],
        ],
      );
    },
  ],
]);
