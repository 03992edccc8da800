import { type AnyDataType, type DataType, datatypes, type ValueClass } from "@effuse/datatypes";
import { IllegalArgumentError, IncompatibleDataTypeError } from "@effuse/errors";

/** A value as it travels: its data type's name and its bytes. */
export interface WireValue {
  type: string;
  data: Uint8Array;
}

const TOPIC_TYPE_NAMES: Record<number, string> = {
  14: "binary",
  15: "json",
  17: "string",
  18: "int64",
  19: "double",
  20: "record_v2",
};

/** Nothing stands for "any type". */
export function resolveType(given: unknown): DataType | undefined {
  if (given === undefined || given === null) return undefined;
  // By name, since it may come from another copy of the data types.
  if ((given as Partial<AnyDataType>).valueClass?.dataTypeName === "any") return undefined;
  if (typeof (given as DataType).readValue === "function") return given as DataType;
  if (typeof given === "function") return datatypes.getByClass(given as ValueClass);
  const type = datatypes.getByName(TOPIC_TYPE_NAMES[given as number] ?? String(given));
  if (type) return type;
  throw new IllegalArgumentError(`${String(given)} is not a data type or a session id`);
}

/** Without a type, the value's own is used. Arrays and null are JSON. */
export function encodeValue(value: unknown, declared: DataType | undefined): WireValue {
  const type =
    declared ??
    datatypes.getByValue(value) ??
    (value === null || Array.isArray(value) ? datatypes.json() : undefined);
  if (!type)
    throw new IllegalArgumentError(
      `No data type holds this ${typeof value}; name one, or send a plain object`,
    );
  return { type: type.name(), data: type.writeValueToArray(value) };
}

/** Without a type, the value is read as what it was sent as. */
export function decodeValue({ type, data }: WireValue, declared: DataType | undefined): unknown {
  if (declared?.name() === type) return declared.readValue(data);
  const actual = datatypes.getByName(type);
  if (actual && !declared) return actual.readValue(data);
  if (declared?.name() === "json" && actual?.canReadAs(datatypes.json().JSON))
    return declared.readValue(data);
  throw new IncompatibleDataTypeError(
    `A value of type ${JSON.stringify(type)} cannot be read as ${declared?.name() ?? "any data type"}`,
  );
}
