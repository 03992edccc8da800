import { type DataType, datatypes, type Schema } from "@effuse/datatypes";
import { TopicType } from "@effuse/topics";
import type { TopicDefinition } from "@effuse/topics/server";

/** The type of a topic's values, or of a time series' events. */
export type ValueType = "json" | "string" | "int64" | "double" | "binary" | "record";

export const VALUE_TYPES: readonly ValueType[] = ["json", "string", "int64", "double", "binary", "record"];

const EVENT_TYPE = "TIME_SERIES_EVENT_VALUE_TYPE";

// People write `record` for the data type that the protocol calls `record_v2`.
export const wireNameOf = (type: string): string => (type === "record" ? "record_v2" : type);

/** The type with this name, in either spelling and any case. */
export const valueTypeNamed = (name: unknown): ValueType | undefined =>
  typeof name === "string"
    ? VALUE_TYPES.find((type) => [type, wireNameOf(type)].includes(name.toLowerCase()))
    : undefined;

export const dataTypeNamed = (type: string): DataType => datatypes.getByName(wireNameOf(type)) as DataType;

export const isSeries = ({ type }: { readonly type: number }): boolean => type === TopicType.TIME_SERIES;

export const valueTypeIn = (definition: TopicDefinition): ValueType =>
  valueTypeNamed(
    isSeries(definition) ? definition.properties.get(EVENT_TYPE) : TopicType[definition.type],
  ) as ValueType;

/** Such as `a double time series`. */
export const describeKind = (definition: TopicDefinition): string =>
  `${valueTypeIn(definition) === "int64" ? "an" : "a"} ${valueTypeIn(definition)} ${isSeries(definition) ? "time series" : "topic"}`;

export function define(
  type: ValueType,
  properties: Iterable<readonly [string, string]>,
  series: boolean,
): TopicDefinition {
  const name = wireNameOf(type);
  return series
    ? { type: TopicType.TIME_SERIES, properties: new Map(properties).set(EVENT_TYPE, name) }
    : { type: TopicType[name.toUpperCase() as keyof typeof TopicType], properties: new Map(properties) };
}

/** The type that properties imply, if they do. */
export const typeImpliedBy = (properties: ReadonlyMap<string, string>): ValueType | undefined =>
  valueTypeNamed(properties.get(EVENT_TYPE)) ?? (properties.has("SCHEMA") ? "record" : undefined);

// Topics come in runs that share a schema, so remembering one saves most of the parsing.
let latest: { text: string; schema: Schema<unknown> } | undefined;

export function schemaFrom(text: string): Schema<unknown> {
  if (latest?.text !== text) latest = { text, schema: datatypes.recordv2().parseSchema(text) };
  return latest.schema;
}

export function schemaIn(definition: TopicDefinition): Schema<unknown> | undefined {
  const text = definition.properties.get("SCHEMA");
  return text && valueTypeIn(definition) === "record" ? schemaFrom(text) : undefined;
}
