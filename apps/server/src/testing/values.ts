import { Int64 } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import { decode, timeSeriesEvent } from "@effuse/protocol";
import type { TopicDefinition, TopicState } from "@effuse/topics/server";
import { inferType } from "../transfer/lines.js";
import {
  define,
  isSeries,
  type ValueType,
  valueTypeIn,
  valueTypeNamed,
  wireNameOf,
} from "../transfer/topic-kinds.js";
import { decodePlain, encodePlain } from "../transfer/values.js";
import { isPlainObject } from "./arguments.js";

/** A value as it travels in a request. */
export interface WireValue {
  readonly type: string;
  readonly data: Uint8Array;
}

const has = (value: unknown, method: string): boolean =>
  typeof (value as Record<string, unknown> | null | undefined)?.[method] === "function";

/** The type of a value object of either client. Their classes differ, and their methods do not. */
function typeOfValueObject(value: unknown): ValueType | undefined {
  if (has(value, "asArray"))
    return has(value, "jsonDiff") ? "json" : has(value, "asRecords") ? "record" : "binary";
  return has(value, "toNumber") && /^-?\d+$/.test(String(value)) ? "int64" : undefined;
}

export const typeOf = (value: unknown): ValueType => typeOfValueObject(value) ?? inferType(value);

/** The bytes of plain data, or of a value object of either client. */
export function encodeValue(value: unknown, definition: TopicDefinition): Uint8Array {
  const [own, wanted] = [typeOfValueObject(value), valueTypeIn(definition)];
  if (own === "int64") return encodePlain(BigInt(String(value)), definition);
  if (!own) return encodePlain(value, definition);
  if (own === wanted) return new Uint8Array((value as { asArray(): Uint8Array }).asArray());
  throw new IllegalArgumentError(`A ${own} value is not of type ${wanted}`);
}

function withBigInts(data: unknown): unknown {
  if (data instanceof Int64) return data.toBigInt();
  if (Array.isArray(data)) return data.map(withBigInts);
  return isPlainObject(data)
    ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, withBigInts(item)]))
    : data;
}

/** Data that the caller owns. Bytes that are no value of their type are given as they are, for the test to see. */
function decodeValue(bytes: Uint8Array, definition: TopicDefinition): unknown {
  try {
    return withBigInts(decodePlain(bytes, definition));
  } catch {
    return new Uint8Array(bytes);
  }
}

/** A topic's value or, for a time series, that of its latest event. */
export function valueIn({ specification, value }: TopicState): unknown {
  return (
    value &&
    decodeValue(isSeries(specification) ? decode(timeSeriesEvent, value).value : value, specification)
  );
}

export function fromWire({ type, data }: WireValue): unknown {
  return decodeValue(data, define(valueTypeNamed(type) ?? "binary", [], false));
}

export function toWire(value: unknown, type = typeOf(value)): WireValue {
  const definition = define(type, [], false);
  return { type: wireNameOf(type), data: encodeValue(value, definition) };
}

/** What a value would be read as after it was set, such as `5` for `5n`. */
export function asRead(value: unknown): unknown {
  try {
    return fromWire(toWire(value));
  } catch {
    return value;
  }
}
