import { type DataType, datatypes } from "@effuse/datatypes";

/** The kinds of topic, each with its code on the wire. */
export enum TopicType {
  BINARY = 14,
  JSON = 15,
  TIME_SERIES = 16,
  STRING = 17,
  INT64 = 18,
  DOUBLE = 19,
  RECORD_V2 = 20,
  UNKNOWN_TOPIC_TYPE = 21,
}

/** The types that hold one value of a data type. */
export const VALUE_TYPES: readonly TopicType[] = [14, 15, 17, 18, 19, 20];

/** The data type of a topic type's values, or null if it has none of its own. */
export const dataTypeOf = (type: TopicType): DataType | null =>
  VALUE_TYPES.includes(type) ? datatypes.get(type) : null;

const typesByName = /* @__PURE__ */ new Map(VALUE_TYPES.map((type) => [TopicType[type].toLowerCase(), type]));

/** The topic type that holds values of the data type with this name. */
export const topicTypeNamed = (name: string): TopicType | undefined => typesByName.get(name);

/** Whether values are single CBOR items that can be read as JSON, and for which null means "no value". */
export const isScalar = (type: TopicType): boolean => type >= TopicType.STRING && type <= TopicType.DOUBLE;

/** Whether values may travel as deltas. Numbers never do. */
export const hasDeltas = (type: TopicType): boolean => type !== TopicType.INT64 && type !== TopicType.DOUBLE;

/** Below this size a delta saves less than it costs to find and to apply. */
export const SMALLEST_DIFFED_BYTES = 128;

/** The bit of an update stream's flags which says that the server accepts deltas on it. */
export const ACCEPTS_DELTAS = 1;
