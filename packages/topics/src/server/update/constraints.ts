import { Int64, jsonDataType } from "@effuse/datatypes";
import { parsePointer } from "@effuse/datatypes/server";
import { InvalidDataError } from "@effuse/errors";
import type { Comparison, Constraint } from "@effuse/protocol";
import { isScalar, TopicType } from "../../topic-type.js";
import { retainedValue, type TopicRecord } from "../record.js";
import { JsonDocument, sameBytes } from "./json-document.js";

type Numeric = number | bigint;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

/** The text, number, boolean or null that the bytes hold. Anything else is undefined, and is not decoded. */
function scalarIn(bytes: Uint8Array): unknown {
  const majorType = bytes[0] >> 5;
  if (majorType === 2 || (majorType >= 4 && majorType <= 6)) return undefined;
  const value = jsonDataType.readValue(bytes).get();
  return value instanceof Int64 ? value.toBigInt() : value;
}

function numberIn(value: unknown): Numeric | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value !== "string" || !DECIMAL.test(value)) return undefined;
  const whole = /^[+-]?\d{1,20}(?=(\.0*)?$)/.exec(value);
  return whole ? BigInt(whole[0]) : Number(value);
}

/** Negative, zero or positive as `current` is less, equal or greater. NaN if they cannot be compared. */
function order(current: unknown, operand: unknown, { operandType }: Comparison, inJson: boolean): number {
  const equality = (equal: boolean): number => (equal ? 0 : 1);
  if (operandType === "int64" || operandType === "double") {
    // JavaScript compares a bigint with a number exactly.
    const left = numberIn(current) ?? Number.NaN;
    const right = numberIn(operand) ?? Number.NaN;
    return left < right ? -1 : left > right ? 1 : left <= right ? 0 : Number.NaN;
  }
  if (operandType === "string") {
    const hasText = typeof current === "string" || numberIn(current) !== undefined;
    return hasText ? equality(String(current) === operand) : Number.NaN;
  }
  return inJson && (operandType === "null" || operandType === "boolean")
    ? equality(current === operand)
    : Number.NaN;
}

function compares(current: Uint8Array, comparison: Comparison, inJson: boolean): boolean {
  const { operator, operandType, operand } = comparison;
  if (operator === "IS") return sameBytes(current, operand);
  const distance = order(scalarIn(current), scalarIn(operand), comparison, inJson);
  if (operator === "EQ") return distance === 0;
  if (operator === "NE") return Math.abs(distance) > 0;
  if (operandType !== "int64" && operandType !== "double") return false;
  return { GT: distance > 0, GE: distance >= 0, LT: distance < 0, LE: distance <= 0 }[operator];
}

/** Whether a constraint holds for the topic at a path, or for the lack of one. */
export function holds(
  constraint: Constraint,
  topic: TopicRecord | undefined,
  holdsLock: (name: string, sequence: number) => boolean,
): boolean {
  const retained = topic && retainedValue(topic);
  const value = retained && (topic.specification.kind?.valueIn(retained) ?? retained);
  const type = topic?.specification.valueType ?? TopicType.UNKNOWN_TOPIC_TYPE;
  // One document for all the comparisons, so that their work is shared, and bounded together.
  const document = value && new JsonDocument(value);

  const comparesAt = (pointer: string, comparison: Comparison, inJson: boolean): boolean => {
    const item = document?.itemAt(parsePointer(pointer));
    return !!document && !!item && compares(document.bytesOf(item), comparison, inJson);
  };
  const test = (part: Constraint): boolean => {
    switch (part.kind) {
      case "none":
        return true;
      case "and":
        return test(part.left) && test(part.right);
      case "or":
        return test(part.left) || test(part.right);
      case "noTopic":
        return !topic;
      case "noValue":
        return !!topic && !value;
      case "locked":
        return holdsLock(part.name, part.sequence);
      case "value":
        return (
          (part.comparison.operator === "IS" || isScalar(type)) &&
          unlessInvalid(() => comparesAt("", part.comparison, false))
        );
      case "partialJson":
        return (
          type === TopicType.JSON &&
          !!document &&
          unlessInvalid(
            () =>
              [...part.with].every(([pointer, comparison]) => comparesAt(pointer, comparison, true)) &&
              part.without.every((pointer) => !document.itemAt(parsePointer(pointer))),
          )
        );
    }
  };
  return test(constraint);
}

/** A topic that does not validate may hold any bytes. Those that cannot be read satisfy nothing. */
function unlessInvalid(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof InvalidDataError) return false;
    throw error;
  }
}
