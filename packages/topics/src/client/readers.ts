import type { AnyDataType, DataType, Undeclared } from "@effuse/datatypes";
import { dataTypeOf, isScalar, TopicType, topicTypeNamed } from "../topic-type.js";
import { eventValueTypeOf, readEvent } from "./series/event.js";
import type { TopicSpecification } from "./specification.js";

export type { Undeclared };

/** The values that a data type reads from topics. */
export type ValueOf<Type> = Type extends DataType<infer Value, never> ? Value : Undeclared;

/** Turns what a topic publishes into a value. */
export type Read = (bytes: Uint8Array) => unknown;

/** How `wanted` reads the values of a topic type, or nothing if it cannot. */
export function valueReader(wanted: DataType | AnyDataType, type: TopicType): Read | undefined {
  const own = dataTypeOf(type);
  const name = wanted.name();
  // A JSON value keeps its bytes, and those of a string or number are only lent.
  if (name === "json" && isScalar(type))
    return (bytes) => (wanted as DataType).readValue(new Uint8Array(bytes));
  const reader = name === own?.name() ? (wanted as DataType) : name === "any" ? own : null;
  return reader ? (bytes) => reader.readValue(bytes) : undefined;
}

/** How a stream or fetch of `wanted` reads a topic, or nothing if the topic is not for it. */
export function readerFor(
  wanted: DataType | AnyDataType,
  specification: TopicSpecification,
): Read | undefined {
  const { type, properties } = specification;
  if (type !== TopicType.TIME_SERIES) return valueReader(wanted, type);
  const valueType = topicTypeNamed(properties.TIME_SERIES_EVENT_VALUE_TYPE);
  const inner = eventValueTypeOf(wanted);
  // A fetch passes no properties: as with the stock client, its events hold their values as bytes.
  const read = valueType ? valueReader(inner ?? wanted, valueType) : (bytes: Uint8Array) => bytes;
  if (!read) return undefined;
  return inner || wanted.name() === "any"
    ? (bytes) => readEvent(bytes, read)
    : (bytes) => readEvent(bytes, read).value;
}
