import type { DataType } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import type { Constraint } from "@effuse/protocol";
import { TopicType, topicTypeNamed } from "../topic-type.js";
import { nameOf } from "./arguments.js";
import { constraintToWire, type UpdateConstraint } from "./constraints.js";
import { specificationToWire, type TopicSpecification, type WireSpecification } from "./specification.js";

/** Whether an update added its topic. */
export enum TopicCreationResult {
  CREATED = 1,
  EXISTS = 2,
}

/** What an update demands of its topic. */
export interface TopicUpdateOptions {
  /** The update fails unless this holds. */
  readonly constraint?: UpdateConstraint | undefined;
  /** Adds the topic if it is missing. If it is there, it must have this specification. */
  readonly specification?: TopicSpecification | TopicType | undefined;
}

/** The fields that the requests to set a topic and to open a stream on it share. */
export interface UpdateTarget {
  readonly path: string;
  readonly type: TopicType;
  readonly specification: WireSpecification | undefined;
  readonly constraint: Constraint;
}

export function targetOf(path: string, dataType: DataType, options?: TopicUpdateOptions): UpdateTarget {
  const name = nameOf(dataType);
  const type = topicTypeNamed(name);
  if (typeof path !== "string") throw new IllegalArgumentError(`A path is a string, not ${typeof path}`);
  if (!type) throw new IllegalArgumentError(`No topic can be set to a value of the data type ${name}`);
  const specification = options?.specification ? specificationToWire(options.specification) : undefined;
  // A request that adds its topic does not name the value's type, so the server could not notice.
  const eventType =
    specification?.type === TopicType.TIME_SERIES &&
    (specification.properties.get("TIME_SERIES_EVENT_VALUE_TYPE") ?? name);
  if (specification && specification.type !== type && eventType !== name) {
    throw new IllegalArgumentError(
      `The specification is for ${eventType || TopicType[specification.type]} values, not ${name}`,
    );
  }
  return { path, type, specification, constraint: constraintToWire(options?.constraint) };
}

export const creationResultOf = (outcome: "created" | "exists" | undefined): TopicCreationResult =>
  outcome === "created" ? TopicCreationResult.CREATED : TopicCreationResult.EXISTS;
