import type { Schema } from "@effuse/datatypes";
import { depthInSteps, isText, untaggedInSteps, validateRecordsInSteps } from "@effuse/datatypes/server";
import { InvalidDataError } from "@effuse/errors";
import type { Pace, Steps } from "@effuse/host";
import { dataTypeOf, isScalar, TopicType } from "../../topic-type.js";
import { DEEPEST } from "./json/format.js";

/** Throws InvalidDataError unless the bytes are a value that the topic may hold. */
export type Validate = (bytes: Uint8Array, pace: Pace) => Steps;

// Up to this size a scalar is simply read.
const SHORT_BYTES = 4096;

/** Throws InvalidDataError unless the bytes are one JSON value, within the limit on nesting. */
export function* checkingJson(bytes: Uint8Array, maxValueDepth: number, pace: Pace): Steps {
  const most = Math.min(maxValueDepth, DEEPEST);
  if ((yield* depthInSteps(bytes, pace)) > most)
    throw new InvalidDataError(`The value is nested too deeply; maxValueDepth is ${most}`);
}

function* checkingScalar(type: TopicType, bytes: Uint8Array, pace: Pace): Steps {
  const isLong = bytes.length > SHORT_BYTES;
  const item = isLong ? yield* untaggedInSteps(bytes, pace) : bytes;
  // Any text is a string, so it need not be decoded. All else is read or refused within a few bytes.
  if (isLong && type === TopicType.STRING && isText(item)) yield* depthInSteps(item, pace);
  else dataTypeOf(type)?.validate(item);
}

/** Nothing, if any bytes are a value of the type. */
export function validatorOf(
  type: TopicType,
  schema: Schema | undefined,
  maxValueDepth: number,
): Validate | undefined {
  if (type === TopicType.JSON) return (bytes, pace) => checkingJson(bytes, maxValueDepth, pace);
  if (isScalar(type)) return (bytes, pace) => checkingScalar(type, bytes, pace);
  return schema && ((bytes, pace) => validateRecordsInSteps(schema, bytes, pace));
}
