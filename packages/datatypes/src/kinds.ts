import { brand } from "@effuse/errors";

// These go by tag or name rather than by `instanceof`, which fails for a value from another realm (such as a
// test runner's sandbox) and would tie every data type's code to every other's.

/** The built-in kind of a value: `Date`, `Map`, `Object` and so on. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isUint8Array = (value: unknown): value is Uint8Array =>
  (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";

/** The name of the data type whose value class this is. */
export const dataTypeNameOf = (valueClass: unknown): string | undefined =>
  (valueClass as { dataTypeName?: string } | undefined)?.dataTypeName;

/**
 * Brands a class and gives `name` back. Called as the pure initialiser of a static field, it lets a bundler drop
 * an unused class, which a static block would not.
 */
export function branded<Name extends string>(type: { prototype: object }, name: Name): Name {
  brand(type, `datatypes.${name}`);
  return name;
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return `function ${value.name}`.trim();
  return typeof value === "object" && value !== null ? `a value of kind ${kindOf(value)}` : String(value);
}
