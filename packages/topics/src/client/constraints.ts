import { Bytes, type DataType, datatypes, jsonDataType } from "@effuse/datatypes";
import { IllegalArgumentError, proxySafe, unproxied } from "@effuse/errors";
import type { Comparison, Constraint } from "@effuse/protocol";
import { nameOf } from "./arguments.js";

/** How a topic's value must relate to an operand. IS compares bytes; the rest compare text or numbers. */
export enum UpdateConstraintOperator {
  IS = 1,
  EQ = 2,
  NE = 3,
  GT = 4,
  GE = 5,
  LT = 6,
  LE = 7,
}

/** A condition that the server checks, together with an update, in one step. It is immutable. */
export interface UpdateConstraint {
  /** Throws IllegalArgumentError if the two plainly exclude each other. */
  and(other: UpdateConstraint): UpdateConstraint;
  or(other: UpdateConstraint): UpdateConstraint;
}

/** A constraint on parts of a JSON topic's value, named by RFC 6901 pointers. */
export interface PartialJSON extends UpdateConstraint {
  /** The part must exist, and have the same bytes as `value`. */
  with(pointer: string, value: unknown, dataType?: DataType): PartialJSON;
  /** The part must exist, and compare with `value` as `operator` says. */
  with(pointer: string, value: unknown, operator: UpdateConstraintOperator, dataType?: DataType): PartialJSON;
  /** The part must not exist. A key that holds null exists. */
  without(pointer: string): PartialJSON;
}

/** Makes constraints. Without a data type, an operand's is inferred, and a number is a double. */
export interface UpdateConstraintFactory {
  /** The session must hold this lock. */
  locked(lock: { getName(): string; getSequence(): { toString(): string } }): UpdateConstraint;
  /** The topic's value must have the same bytes as this one. */
  value(value: unknown, dataType?: DataType): UpdateConstraint;
  /** The value of a string, int64 or double topic must compare with this one as `operator` says. */
  value(operator: UpdateConstraintOperator, value: unknown, dataType?: DataType): UpdateConstraint;
  /** The topic must exist and have no value. */
  noValue(): UpdateConstraint;
  /** There must be no topic at the path. */
  noTopic(): UpdateConstraint;
  /** The topic must have a JSON value. Go on with `with` and `without`. */
  jsonValue(): PartialJSON;
}

/** What a constraint says for certain of the topic, if anything. */
type Premise = "no topic" | "no value" | "a value" | undefined;

class Condition implements UpdateConstraint {
  constructor(
    readonly wire: Constraint,
    readonly premise?: Premise,
  ) {
    proxySafe(this);
  }

  and(other: UpdateConstraint): UpdateConstraint {
    const right = wireOf(other);
    const { premise = this.premise } = other as Condition;
    if (this.premise && this.premise !== premise) {
      throw new IllegalArgumentError(`A path cannot have both ${this.premise} and ${premise}`);
    }
    return new Condition({ kind: "and", left: this.wire, right }, premise);
  }

  or(other: UpdateConstraint): UpdateConstraint {
    return new Condition({ kind: "or", left: this.wire, right: wireOf(other) });
  }
}

class JsonCondition extends Condition implements PartialJSON {
  constructor(
    private readonly present: readonly (readonly [string, Comparison])[] = [],
    private readonly absent: readonly string[] = [],
  ) {
    super(jsonConstraint(present, absent), "a value");
  }

  with(
    pointer: string,
    value: unknown,
    third?: UpdateConstraintOperator | DataType,
    dataType?: DataType,
  ): PartialJSON {
    const test =
      typeof third === "number" ? compare(third, value, dataType, true) : compare(1, value, third, true);
    return new JsonCondition([...this.present, [checkPointer(pointer), test]], this.absent);
  }

  without(pointer: string): PartialJSON {
    return new JsonCondition(this.present, [...this.absent, checkPointer(pointer)]);
  }
}

/** One constraint holds one comparison for each pointer, so a further one for the same pointer needs another. */
function jsonConstraint(present: JsonCondition["present"], without: readonly string[]): Constraint {
  const tests = new Map(present);
  const left = { kind: "partialJson", with: tests, without } as const;
  const others = present.filter(([pointer, test]) => tests.get(pointer) !== test);
  return others.length > 0 ? { kind: "and", left, right: jsonConstraint(others, []) } : left;
}

function checkPointer(pointer: string): string {
  if (typeof pointer === "string" && /^(\/|$)/.test(pointer) && !/~(?![01])/.test(pointer)) return pointer;
  throw new IllegalArgumentError(`${JSON.stringify(pointer)} is not a JSON pointer, such as "/price"`);
}

// The last operator that each type of operand allows.
const LAST_OPERATORS: Readonly<Record<string, number>> = {
  int64: 7,
  double: 7,
  string: 3,
  null: 3,
  boolean: 2,
};

function compare(code: number, value: unknown, given: DataType | undefined, inJson: boolean): Comparison {
  const operator = UpdateConstraintOperator[code] as Comparison["operator"];
  const literal = inJson && (value === null ? "null" : typeof value === "boolean" && "boolean");
  const dataType = literal ? jsonDataType : (given ?? datatypes.getByValue(value));
  const refuse = (): never => {
    throw new IllegalArgumentError(
      `The operator ${operator ?? code} cannot compare with ${literal || (dataType ?? value)}`,
    );
  };
  if (!literal && (value === null || value === undefined)) {
    throw new IllegalArgumentError("A constraint needs a value to compare with; for none, use noValue()");
  }
  if (operator === "IS" && value instanceof Bytes)
    return { operator, operandType: "binary", operand: value.asArray() };
  if (!dataType || typeof operator !== "string") return refuse();
  const type = literal || nameOf(dataType);
  if (code > (LAST_OPERATORS[type] ?? 1)) refuse();
  const operandType = operator === "IS" ? "binary" : (type as Comparison["operandType"]);
  return { operator, operandType, operand: dataType.writeValueToArray(value) };
}

function wireOf(constraint: UpdateConstraint): Constraint {
  const wire = unproxied(constraint as Condition | undefined)?.wire;
  if (wire) return wire;
  throw new IllegalArgumentError("Expected a constraint made by updateConstraints()");
}

export const constraintToWire = (constraint: UpdateConstraint | null | undefined): Constraint =>
  constraint ? wireOf(constraint) : { kind: "none" };

const isDataType = (value: unknown): value is DataType =>
  typeof (value as DataType)?.readValue === "function";

const factory: UpdateConstraintFactory = {
  locked(lock) {
    if (typeof lock?.getSequence !== "function")
      throw new IllegalArgumentError("Expected a lock from session.lock");
    return new Condition({
      kind: "locked",
      name: lock.getName(),
      sequence: Number(String(lock.getSequence())),
    });
  },
  value(first: unknown, second?: unknown, dataType?: DataType) {
    const comparison =
      second === undefined || isDataType(second)
        ? compare(1, first, second, false)
        : compare(first as number, second, dataType, false);
    return new Condition({ kind: "value", comparison }, "a value");
  },
  noValue: () => new Condition({ kind: "noValue" }, "no value"),
  noTopic: () => new Condition({ kind: "noTopic" }, "no topic"),
  jsonValue: () => new JsonCondition(),
};

/** The factory for update constraints. */
export const updateConstraints = (): UpdateConstraintFactory => factory;
