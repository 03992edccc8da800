import { deepStrictEqual } from "node:assert";
import { type DataTypes, datatypes } from "@effuse/datatypes";
import { callsPerSecond, interleaved } from "../measure.js";
import { printTable } from "../report.js";
import { quotes, traded } from "../values/samples.js";
import { stockDatatypes } from "../values/stock.js";

const ENTRIES = 50;
const document = quotes(ENTRIES);
const changed = document.map((quote, index) => (index % 10 === 3 ? traded(quote) : quote));
const rows = document.map(({ id, symbol, bid, ask, venue }) => [
  `${id}`,
  symbol,
  bid.toFixed(2),
  ask.toFixed(2),
  venue,
]);
const fieldNames = ["id", "symbol", "bid", "ask", "venue"];

/** Each operation goes all the way between plain data and bytes, so that neither side can put work off. */
function operations(types: DataTypes): Record<string, () => unknown> {
  const json = types.json();
  const records = types.recordv2();
  const deltas = json.deltaType("binary");
  const schema = records
    .schemaBuilder()
    .record("Quote", 0, -1)
    .integer("id")
    .string("symbol")
    .decimal("bid", 2)
    .decimal("ask", 2)
    .string("venue")
    .build();

  function encodeRecords(): Uint8Array {
    const builder = records.valueBuilder();
    for (const row of rows) builder.addRecord(row);
    return records.writeValueToArray(builder.build());
  }
  const recordBytes = encodeRecords();
  const [old, next] = [json.from(document), json.from(changed)];
  const jsonBytes = old.asArray();
  // Both apply the same delta.
  const deltaBytes = datatypes.json().from(changed).diff(document).asArray();

  return {
    "record encode": encodeRecords,
    "record decode": () => records.readValue(recordBytes).asRecords(),
    "model read": () => {
      const model = records.readValue(recordBytes).asModel(schema);
      return rows.map((_, index) => fieldNames.map((name) => model.get("Quote", index, name, 0)));
    },
    "model write": () => {
      const model = schema.createMutableModel();
      rows.forEach((row, index) => {
        model.addRecord();
        for (let field = 0; field < row.length; field++)
          model.set("Quote", index, fieldNames[field], 0, row[field]);
      });
      return records.writeValueToArray(model.asValue());
    },
    "JSON encode": () => json.writeValueToArray(document),
    "JSON decode": () => json.readValue(jsonBytes).get(),
    "delta diff": () => deltas.diff(old, next),
    "delta apply": () => deltas.apply(old, deltas.readDelta(deltaBytes)),
  };
}

const contenders = { ours: operations(datatypes), stock: operations(stockDatatypes) };

/** A result in a form that does not depend on which side made it. */
function outcome(side: keyof typeof contenders, name: string): unknown {
  const result = contenders[side][name]();
  if (name === "delta diff") {
    const json = (side === "ours" ? datatypes : stockDatatypes).json();
    return json
      .from(document)
      .apply(result as never)
      .get();
  }
  if (name === "delta apply") return (result as { get(): unknown }).get();
  return result instanceof Uint8Array ? [...result] : result;
}

const table: [string, number, number, number][] = [];
for (const name of Object.keys(contenders.ours)) {
  deepStrictEqual(outcome("ours", name), outcome("stock", name), `The two sides disagree on ${name}`);
  const { ours, stock } = await interleaved(["ours", "stock"], 7, (side) =>
    callsPerSecond(contenders[side][name], 0.1),
  );
  table.push([name, 1e6 / ours, 1e6 / stock, ours / stock]);
}

const geometricMean = table.reduce((product, row) => product * row[3], 1) ** (1 / table.length);
printTable(
  `Codecs, on ${ENTRIES} records and a JSON document of ${ENTRIES} entries`,
  ["Operation", "Effuse, µs", "Stock, µs", "Times faster"],
  [...table, ["Geometric mean", "", "", geometricMean]],
);
