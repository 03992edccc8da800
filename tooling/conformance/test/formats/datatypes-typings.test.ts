import { expect, test } from "vitest";
import { typeFaults } from "../support/type-faults.js";

const source = `
import type * as stock from "diffusion";
import type * as ours from "@effuse/datatypes";
import { type DataType, datatypes, type Int64, JSONValue, type RecordV2 } from "@effuse/datatypes";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare function none<Missing extends never>(): void;
declare const bytes: Uint8Array;

${[
  "BinaryDataType",
  "JSONDataType",
  "Int64DataType",
  "StringDataType",
  "DoubleDataType",
  "RecordV2DataType",
  "AnyDataType",
  "Bytes",
  "Binary",
  "BinaryDelta",
  "JSON",
  "JSONDelta",
  "ChangeMap",
  "Int64",
]
  .map((name) => `none<Exclude<keyof stock.${name}, keyof ours.${name}>>();`)
  .join("\n")}
none<Exclude<keyof stock.DeltaType<1, 1, 1>, keyof ours.DeltaType>>();
none<Exclude<keyof stock.DataTypes, keyof ours.DataTypes | "timeseries">>();

const prices = datatypes.json<{ bid: number }>();
exactly<number>()(prices.readValue(bytes).get().bid);
exactly<any>()(datatypes.json().readValue(bytes).get());
exactly<{ a: string }>()(datatypes.json().from({ a: "x" }).get());
exactly<ours.JSONDelta>()(prices.readValue(bytes).diff({}, "json"));
exactly<ours.BinaryDelta>()(prices.readValue(bytes).diff({}));
exactly<string | null>()(datatypes.string().deltaType().apply("a", prices.deltaType().noChange()));
exactly<number | Int64 | null>()(datatypes.get("int64").readValue(bytes));
exactly<RecordV2>()(datatypes.recordv2().readValue(bytes));
exactly<string | null>()(datatypes.string().readAs(String, bytes));
exactly<number | null>()(datatypes.double().readAs(datatypes.any().valueClass, bytes));
exactly<JSONValue<unknown> | null>()(datatypes.double().readAs(JSONValue, bytes));
// @ts-expect-error
prices.writeValue({ bud: 1 });
// @ts-expect-error
datatypes.binary().writeValue(null);

export const all: DataType[] = [prices, datatypes.string(), datatypes.int64(), datatypes.double(), datatypes.binary(), datatypes.recordv2()];
declare function send<Value, Source>(type: DataType<Value, Source>, value: NoInfer<Source>): Value;
exactly<JSONValue<{ bid: number }>>()(send(prices, { bid: 1 }));
exactly<string | null>()(send(datatypes.string(), "a"));
exactly<number | Int64 | null>()(send(datatypes.int64(), 1n));
`;

test("the types have every member of the stock client's, and carry values' types through", () => {
  expect(typeFaults({ source })).toEqual([]);
});
