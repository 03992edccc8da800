import { Int64 } from "@effuse/datatypes";
import { scalarInSteps } from "@effuse/datatypes/server";
import { InvalidDataError } from "@effuse/errors";
import type { Pace, Steps } from "@effuse/host";
import type { Comparison } from "@effuse/protocol";
import { decimalIn } from "./decimal.js";
import { JsonDocument } from "./json/document.js";
import { sameBytes } from "./json/format.js";
import { keysOf } from "./json/pointer.js";

/** What comparisons see of an item. */
interface Scalar {
  /** Text, a number, a boolean or null. Anything else is undefined. */
  readonly value: unknown;
  /** The number that it is or spells, or else NaN. */
  readonly number: number | bigint;
}

const STEPS_PER_COMPARISON = 20;
// Making an error is slow.
const STEPS_PER_FAULT = 200;
const BYTES_COMPARED_PER_STEP = 256;

/** Negative, zero or positive as `current` is less, equal or greater. NaN if they cannot be compared. */
function order(current: Scalar, operand: Scalar, { operandType }: Comparison, inJson: boolean): number {
  const equality = (equal: boolean): number => (equal ? 0 : 1);
  if (operandType === "int64" || operandType === "double") {
    // JavaScript compares a bigint with a number exactly.
    const [left, right] = [current.number, operand.number];
    return left < right ? -1 : left > right ? 1 : left <= right ? 0 : Number.NaN;
  }
  if (operandType === "string") {
    const hasText = ["string", "number", "bigint"].includes(typeof current.value);
    return hasText ? equality(String(current.value) === operand.value) : Number.NaN;
  }
  return inJson && (operandType === "null" || operandType === "boolean")
    ? equality(current.value === operand.value)
    : Number.NaN;
}

function satisfies(distance: number, { operator, operandType }: Comparison): boolean {
  if (operator === "EQ") return distance === 0;
  if (operator === "NE") return Math.abs(distance) > 0;
  if (operator === "IS" || (operandType !== "int64" && operandType !== "double")) return false;
  return { GT: distance > 0, GE: distance >= 0, LT: distance < 0, LE: distance <= 0 }[operator];
}

/**
 * Tests one value against all the comparisons of a constraint. Each part of the value is read once, however many
 * of them look at it. A topic that does not validate may hold any bytes: those that cannot be read satisfy nothing.
 */
export class Comparer {
  private readonly document: JsonDocument;
  /** Nothing, for an item that is not valid. */
  private readonly scalars = new Map<Uint8Array, Scalar | undefined>();

  constructor(
    private readonly value: Uint8Array,
    private readonly pace: Pace,
  ) {
    this.document = new JsonDocument(value, pace);
  }

  compares(comparison: Comparison): Steps<boolean> {
    return this.comparing(this.value, comparison, false);
  }

  /** Whether every pointer of `present` names an item that compares true, and none of `absent` names any. */
  *matches(present: ReadonlyMap<string, Comparison>, absent: readonly string[]): Steps<boolean> {
    try {
      for (const [pointer, comparison] of present) {
        const bytes = yield* this.bytesAt(pointer);
        if (!bytes || !(yield* this.comparing(bytes, comparison, true))) return false;
      }
      for (const pointer of absent) if (yield* this.bytesAt(pointer)) return false;
      return true;
    } catch (error) {
      if (error instanceof InvalidDataError) return false;
      throw error;
    }
  }

  private *bytesAt(pointer: string): Steps<Uint8Array | undefined> {
    if (this.pace.due(STEPS_PER_COMPARISON)) yield;
    const item = yield* this.document.itemAt(yield* keysOf(pointer, this.pace));
    return ArrayBuffer.isView(item) ? item : item?.source;
  }

  private *comparing(bytes: Uint8Array, comparison: Comparison, inJson: boolean): Steps<boolean> {
    if (this.pace.due(STEPS_PER_COMPARISON + comparison.operand.length / BYTES_COMPARED_PER_STEP)) yield;
    if (comparison.operator === "IS") return sameBytes(bytes, comparison.operand);
    if (!this.scalars.has(bytes)) this.scalars.set(bytes, yield* this.scalarIn(bytes));
    const current = this.scalars.get(bytes);
    const operand = current && (yield* this.scalarIn(comparison.operand));
    return !!current && !!operand && satisfies(order(current, operand, comparison, inJson), comparison);
  }

  private *scalarIn(bytes: Uint8Array): Steps<Scalar | undefined> {
    try {
      const read = yield* scalarInSteps(bytes, this.pace);
      const value = read instanceof Int64 ? read.toBigInt() : read;
      if (typeof value === "number" || typeof value === "bigint") return { value, number: value };
      const spelt = typeof value === "string" ? yield* decimalIn(value, this.pace) : undefined;
      return { value, number: spelt ?? Number.NaN };
    } catch (error) {
      if (!(error instanceof InvalidDataError)) throw error;
      if (this.pace.due(STEPS_PER_FAULT)) yield;
      return undefined;
    }
  }
}
