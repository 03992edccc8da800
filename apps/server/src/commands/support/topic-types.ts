import { type Session, type TopicSpecification, TopicType } from "@effuse/client";
import type { Schema } from "@effuse/datatypes";
import { canonicalPath } from "@effuse/selectors";
import { dataTypeNamed, isSeries, schemaFrom, wireNameOf } from "../../transfer/topic-kinds.js";

export { dataTypeNamed, isSeries, wireNameOf };

export const topicTypeNamed = (type: string): TopicType =>
  TopicType[wireNameOf(type).toUpperCase() as keyof typeof TopicType];

/** The type of a topic's values, or of a time series' events, as `--type` spells it. */
export function valueTypeOf(specification: TopicSpecification): string {
  const { type, properties } = specification;
  const name = isSeries(specification) ? properties.TIME_SERIES_EVENT_VALUE_TYPE : TopicType[type];
  return String(name).toLowerCase().replace("record_v2", "record");
}

/** The value of an event, which a fetch leaves as bytes. */
export const eventValue = (value: unknown, specification: TopicSpecification): unknown =>
  value instanceof Uint8Array ? dataTypeNamed(valueTypeOf(specification)).readValue(value) : value;

export function schemaOf(specification: TopicSpecification): Schema<unknown> | undefined {
  const text = specification.properties.SCHEMA;
  return text && valueTypeOf(specification) === "record" ? schemaFrom(text) : undefined;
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
