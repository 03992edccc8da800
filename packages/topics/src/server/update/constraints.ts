import type { Pace, Steps } from "@effuse/host";
import type { Constraint } from "@effuse/protocol";
import { isScalar, TopicType } from "../../topic-type.js";
import { retainedValue, type TopicRecord } from "../record.js";
import type { Specification } from "../specification.js";
import { Comparer } from "./comparisons.js";
import type { Costly } from "./costly.js";

/** What is left of a constraint once the value has had its say: the answer, or a constraint on locks alone. */
type Remainder = boolean | Constraint;

type HoldsLock = (name: string, sequence: number) => boolean;

const STEPS_PER_PART = 4;

/**
 * Whether a constraint holds for the topic at a path, or for the lack of one. Reading the value may take many
 * turns, so the locks are looked at afterwards, in the commit itself.
 */
export function holds(
  constraint: Constraint,
  topic: TopicRecord | undefined,
  holdsLock: HoldsLock,
  costly: Costly,
): boolean {
  const retained = topic && retainedValue(topic);
  const remainder = retained
    ? costly.fromValue("constraint", retained, (pace) =>
        reducing(constraint, retained, topic.specification, pace),
      )
    : constraint;
  return typeof remainder === "boolean" ? remainder : holdsWithoutValue(remainder, !!topic, holdsLock);
}

function holdsWithoutValue(part: Constraint, exists: boolean, holdsLock: HoldsLock): boolean {
  switch (part.kind) {
    case "none":
      return true;
    case "and":
      return (
        holdsWithoutValue(part.left, exists, holdsLock) && holdsWithoutValue(part.right, exists, holdsLock)
      );
    case "or":
      return (
        holdsWithoutValue(part.left, exists, holdsLock) || holdsWithoutValue(part.right, exists, holdsLock)
      );
    case "noTopic":
      return !exists;
    case "noValue":
      return exists;
    case "locked":
      return holdsLock(part.name, part.sequence);
    case "value":
    case "partialJson":
      return false;
  }
}

function reducing(
  constraint: Constraint,
  retained: Uint8Array,
  { kind, valueType }: Specification,
  pace: Pace,
): Steps<Remainder> {
  const comparer = new Comparer(kind?.valueIn(retained) ?? retained, pace);
  function* reduce(part: Constraint): Steps<Remainder> {
    if (pace.due(STEPS_PER_PART)) yield;
    switch (part.kind) {
      case "none":
        return true;
      case "noTopic":
      case "noValue":
        return false;
      case "locked":
        return part;
      case "value":
        return (
          (part.comparison.operator === "IS" || isScalar(valueType)) &&
          (yield* comparer.compares(part.comparison))
        );
      case "partialJson":
        return valueType === TopicType.JSON && (yield* comparer.matches(part.with, part.without));
      case "and":
      case "or": {
        const decisive = part.kind === "or";
        const left = yield* reduce(part.left);
        if (left === decisive) return left;
        const right = yield* reduce(part.right);
        if (right === decisive || typeof left === "boolean") return right;
        return typeof right === "boolean" ? left : { kind: part.kind, left, right };
      }
    }
  }
  return reduce(constraint);
}
