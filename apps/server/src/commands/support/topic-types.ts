import { datatypes, type Session, type TopicSpecification, TopicType } from "@effuse/client";
import type { DataType, Schema } from "@effuse/datatypes";
import { canonicalPath } from "@effuse/selectors";

// People write `record` for the data type that the protocol calls `record_v2`.
export const wireNameOf = (type: string): string => (type === "record" ? "record_v2" : type);

export const dataTypeNamed = (type: string): DataType => datatypes.getByName(wireNameOf(type)) as DataType;

export const topicTypeNamed = (type: string): TopicType =>
  TopicType[wireNameOf(type).toUpperCase() as keyof typeof TopicType];

export const isSeries = ({ type }: TopicSpecification): boolean => type === TopicType.TIME_SERIES;

/** The type of a topic's values, or of a time series' events, as `--type` spells it. */
export function valueTypeOf(specification: TopicSpecification): string {
  const { type, properties } = specification;
  const name = isSeries(specification) ? properties.TIME_SERIES_EVENT_VALUE_TYPE : TopicType[type];
  return String(name).toLowerCase().replace("record_v2", "record");
}

/** The value of an event, which a fetch leaves as bytes. */
export const eventValue = (value: unknown, specification: TopicSpecification): unknown =>
  value instanceof Uint8Array ? dataTypeNamed(valueTypeOf(specification)).readValue(value) : value;

// Topics come in runs that share a schema, so remembering one saves most of the parsing.
let latest: { text: string; schema: Schema<unknown> } | undefined;

export function schemaOf(specification: TopicSpecification): Schema<unknown> | undefined {
  const text = specification.properties.SCHEMA;
  if (!text || valueTypeOf(specification) !== "record") return undefined;
  if (latest?.text !== text) latest = { text, schema: datatypes.recordv2().parseSchema(text) };
  return latest.schema;
}

/** The specification of the topic at a path, if there is one and the session may read it. */
export async function specificationAt(
  session: Session,
  path: string,
): Promise<TopicSpecification | undefined> {
  try {
    const found = await session
      .fetchRequest()
      .withProperties()
      .fetch(`>${canonicalPath(path)}`);
    return found.results()[0]?.specification();
  } catch (error) {
    if ((error as { code?: string }).code === "ACCESS_DENIED") return undefined;
    throw error;
  }
}
