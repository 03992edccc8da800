import { datatypes } from "@effuse/client";
import { expect } from "vitest";
import { DIFFERS, type Row, same, throws, walk } from "./walk.js";

const builder = () => datatypes.recordv2().schemaBuilder();
const boundsOf = ({ min, max }) => [min, max];
const BOUNDS = [[], [0], [0, -1], [2, 5], [undefined, 3], [3]];
const EXPECTED = [
  [1, 1],
  [0, 1],
  [0, -1],
  [2, 5],
  [1, 3],
  [3, 3],
];

const fieldRow = (kind, ...scale): Row => [
  kind,
  kind,
  () => {
    const add = (to, name, ...bounds) => to[kind](name, ...scale, ...bounds);
    const fieldOf = (bounds) =>
      add(builder().record("r"), "f", ...bounds)
        .build()
        .getRecords()[0].fields[0];
    same(BOUNDS.map(fieldOf).map(boundsOf), EXPECTED);
    same([fieldOf([]).type, fieldOf([]).scale], [kind.toUpperCase(), scale[0]]);
    throws(
      "SCHEMA_VIOLATION",
      () => add(builder().record("r").string("f"), "f"),
      () => add(builder().record("r").string("v", 1, 2), "f"),
      () => fieldOf([2, 1]),
      () => fieldOf([0, 0]),
      () => builder().record("r").decimal("d", 0),
    );
  },
  DIFFERS,
];

walk("SchemaBuilder", [
  [
    "new SchemaBuilder",
    "schemaBuilder",
    () => {
      const made = builder();
      expect(made.record("R1").string("S1").string("S2", 1, 5).record("R2", 0, -1).decimal("D", 5)).toBe(
        made,
      );
    },
  ],
  [
    "build",
    "build",
    () => {
      const made = builder().record("r").string("a");
      same(
        [made.build(), made.string("b").build()].map((schema) => schema.getRecords()[0].fields.length),
        [1, 2],
      );
      throws(
        "SCHEMA_VIOLATION",
        () => builder().build(),
        () => builder().record("r").build(),
      );
    },
  ],
  [
    "record",
    "record",
    () => {
      same(
        BOUNDS.map((bounds) =>
          boundsOf(
            builder()
              .record("r", ...bounds)
              .string("f")
              .build()
              .getRecords()[0],
          ),
        ),
        EXPECTED,
      );
      throws(
        "SCHEMA_VIOLATION",
        () => builder().record("r").string("f").record("r"),
        () => builder().record("r", 0).string("f").record("s"),
        () => builder().record("r").record("s"),
        () => builder().record("r", 2, 1),
      );
    },
    DIFFERS,
  ],
  fieldRow("string"),
  fieldRow("integer"),
  fieldRow("decimal", 3),
]);

const schema = builder()
  .record("head")
  .string("name")
  .integer("n", 2, 2)
  .record("row", 1, 3)
  .decimal("price", 2)
  .integer("v", 1, 3)
  .build();
const model = () => schema.createMutableModel();
const fixed = () => builder().record("r").string("f").build().createMutableModel();
const rowsOf = (made) => made.asValue().asRecords().slice(1);
const filled = () => model().set("head.n(1)", "5").addRecord().add("row", 1, "7");

walk("MutableRecordModel", [
  [
    "add(recordName, recordIndex, ...values)",
    "add",
    () => {
      same(rowsOf(model().addRecord().add("row", 0, "01", "2")), [
        ["0.00", "0", "1", "2"],
        ["0.00", "0"],
      ]);
      throws(
        "SCHEMA_VIOLATION",
        () => model().add("row", 0, "1", "2", "3"),
        () => model().add("head", 0, "1"),
        () => model().add("row", 0, "x"),
      );
    },
  ],
  [
    "add(recordName, ...values)",
    "add",
    () => {
      same(rowsOf(model().addRecord().add("row", "1").add(["2"])), [
        ["0.00", "0"],
        ["0.00", "0", "1", "2"],
      ]);
      throws(
        "SCHEMA_VIOLATION",
        () => fixed().add("r", "a"),
        () => fixed().add(["a"]),
      );
    },
  ],
  [
    "addRecord",
    "addRecord",
    () => {
      same(rowsOf(model().set("row.v", "4").addRecord()), [
        ["0.00", "4"],
        ["0.00", "0"],
      ]);
      throws(
        "SCHEMA_VIOLATION",
        () => model().addRecord().addRecord().addRecord(),
        () => fixed().addRecord(),
      );
    },
  ],
  [
    "asValue",
    "asValue",
    () => {
      const made = model();
      const value = made.asValue();
      made.set("head.name", "later");
      same(value.asRecords(), [
        ["", "0", "0"],
        ["0.00", "0"],
      ]);
    },
  ],
  [
    "fieldCount",
    "fieldCount",
    () => {
      same(
        [filled().fieldCount("head", 0, "n"), filled().fieldCount("row", 1, "v"), filled().fieldCount("row")],
        [2, 2, 1],
      );
      throws(
        "SCHEMA_VIOLATION",
        () => model().fieldCount("none"),
        () => model().fieldCount("row", 0, "none"),
      );
    },
  ],
  [
    "recordCount",
    "recordCount",
    () => same([filled().recordCount("head"), filled().recordCount("row")], [1, 2]),
  ],
  [
    "get(recordName, recordIndex, fieldName, fieldIndex)",
    "get",
    () => {
      same([filled().get("row", 1, "v", 1), filled().get("row", 1, "v")], ["7", "0"]);
      throws(
        "OUT_OF_BOUNDS",
        () => model().get("row", 1, "v"),
        () => model().get("row", 0, "v", 1),
      );
      throws(
        "SCHEMA_VIOLATION",
        () => model().get("none", 0, "v"),
        () => model().get("row", 0, "none"),
      );
    },
  ],
  [
    "get(recordName, fieldName, fieldIndex)",
    "get",
    () => same([filled().get("head", "n", 1), filled().get("head", "n")], ["5", "0"]),
  ],
  [
    "get(recordKey)",
    "get",
    () => {
      same([filled().get("row(1).v(1)"), filled().get("row.v")], ["7", "0"]);
      throws("ILLEGAL_ARGUMENT", () => model().get("row(x).v"));
      throws("OUT_OF_BOUNDS", () => model().get("row(1).v"));
    },
  ],
  [
    "set(recordName, recordIndex, fieldName, fieldIndex, value)",
    "set",
    () => {
      same(filled().set("row", 1, "v", 1, "008").get("row(1).v(1)"), "8");
      throws(
        "OUT_OF_BOUNDS",
        () => model().set("row", 1, "v", 0, "1"),
        () => model().set("row", 0, "v", 1, "1"),
      );
      throws(
        "SCHEMA_VIOLATION",
        () => model().set("row", 0, "none", 0, "1"),
        () => model().set("row", 0, "v", 0, "1.5"),
      );
    },
  ],
  [
    "set(recordName, fieldName, value)",
    "set",
    () => same(model().set("row", "price", "01.005").get("row.price"), "1.01"),
  ],
  [
    "set(recordKey, value)",
    "set",
    () => {
      same(model().set("head.n(1)", "-07").get("head", "n", 1), "-7");
      throws("ILLEGAL_ARGUMENT", () => model().set("a.b.c", "1"));
    },
  ],
  [
    "removeField",
    "removeField",
    () => {
      same(rowsOf(filled().removeField("row", 1, 0))[1], ["0.00", "7"]);
      // The page gives two errors for an index out of range, and this is the more exact.
      throws(
        "OUT_OF_BOUNDS",
        () => filled().removeField("row", 2, 0),
        () => filled().removeField("row", 1, 2),
      );
      throws(
        "SCHEMA_VIOLATION",
        () => model().removeField("row", 0, 0),
        () => model().removeField("head", 0, 0),
      );
    },
  ],
  [
    "removeRecord",
    "removeRecord",
    () => {
      same(rowsOf(filled().removeRecord(0)), [["0.00", "0", "7"]]);
      throws(
        "ILLEGAL_ARGUMENT",
        () => filled().removeRecord(2),
        () => filled().removeRecord(-1),
      );
      throws(
        "SCHEMA_VIOLATION",
        () => model().removeRecord(0),
        () => fixed().removeRecord(0),
      );
    },
  ],
]);
