import { SchemaViolationError } from "@effuse/errors";
import { describe } from "./describe.js";

// Numbers stay text throughout: that is exact at any size and, unlike BigInt, takes linear time.
const INTEGER = /^[+-]?\d+$/;
const NORMAL_INTEGER = /^(?:0|-?[1-9]\d*)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const NORMAL_DECIMAL = /^(?:0|-?[1-9]\d*)\.\d+$/;
// Without a limit, a few characters could stand for gigabytes of digits.
const MAX_EXPONENT = 1000;

/** Whether `text` is an optional sign followed by digits. */
export const isInteger = (text: string): boolean => INTEGER.test(text);

function parseDecimal(text: string): RegExpExecArray | null {
  const parts = DECIMAL.exec(text);
  return parts && Math.abs(Number(parts[4] ?? 0)) <= MAX_EXPONENT ? parts : null;
}

/** Whether `text` is an optional sign, digits with an optional point, and an optional exponent within ±1000. */
export const isDecimal = (text: string): boolean => NORMAL_DECIMAL.test(text) || parseDecimal(text) !== null;

/** The normal form of an integer, or undefined if `text` is not one. */
export function toInteger(text: string): string | undefined {
  if (NORMAL_INTEGER.test(text)) return text;
  if (!isInteger(text)) return undefined;
  const digits = text.replace(/^[+-]?0*/, "");
  return digits && text[0] === "-" ? `-${digits}` : digits || "0";
}

/** Adds one to digits that start with a zero, so that the carry always has somewhere to go. */
function increment(digits: string): string {
  let at = digits.length - 1;
  while (digits[at] === "9") at--;
  return `${digits.slice(0, at)}${Number(digits[at]) + 1}`.padEnd(digits.length, "0");
}

/** The normal form of a decimal, or undefined if `text` is not one. */
export function toDecimal(text: string, scale: number): string | undefined {
  if (text[text.length - scale - 1] === "." && NORMAL_DECIMAL.test(text)) return text;
  const parts = parseDecimal(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = 0] = parts;

  // The first `kept` digits are the number in units of its last place; the next one decides the rounding.
  const digits = `0${whole}${fraction}`;
  const kept = 1 + whole.length + Number(exponent) + scale;
  let units = kept > 0 ? digits.slice(0, kept).padEnd(kept, "0") : "";
  if (digits[kept] >= "5") units = increment(units);
  units = units.replace(/^0+/, "");

  const minus = units && sign === "-" ? "-" : "";
  units = units.padStart(scale + 1, "0");
  return scale > 0 ? `${minus}${units.slice(0, -scale)}.${units.slice(-scale)}` : minus + units;
}

function refuse(value: unknown, expected: string): never {
  throw new SchemaViolationError(`${describe(value)} is not ${expected}`);
}

/**
 * Drops an integer's plus sign and leading zeros, and the sign of zero.
 *
 * @throws SchemaViolationError if `value` is not an integer.
 */
export function normaliseInteger(value: string | number | bigint): string {
  return toInteger(String(value)) ?? refuse(value, "an integer");
}

/**
 * Rounds a decimal to `scale` places, ties away from zero, and writes it without an exponent. Scale 0 gives no
 * point.
 *
 * @throws SchemaViolationError if `value` is not a decimal, or `scale` is not a whole number from 0 up.
 */
export function normaliseDecimal(value: string | number | bigint, scale: number): string {
  if (!Number.isSafeInteger(scale) || scale < 0) refuse(scale, "a scale");
  return toDecimal(String(value), scale) ?? refuse(value, "a decimal");
}
