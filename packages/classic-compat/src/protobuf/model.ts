import type { Field, Type } from "protobufjs";
import { compareBytes, isBytes } from "../bytes.js";
import { quote } from "../errors.js";
import { violation } from "../metadata/multiplicity.js";

/** A message as a plain object that has only the fields which are set. 64-bit integers are bigints. */
export type ProtobufObject = { [field: string]: unknown };

/** What the rules of updates need to know beside the message type. */
export interface Rules {
  readonly deletionValue: string;
  readonly refusesLostDeletions: boolean;
  /** The proto3 fields for which being unset and being zero or empty are the same. */
  readonly implicit: ReadonlySet<Field>;
}

const own = (object: ProtobufObject, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** The type of a field that holds one message. */
export const messageTypeOf = ({ resolvedType }: Field): Type | undefined =>
  resolvedType && "fieldsArray" in resolvedType ? resolvedType : undefined;

const nestedType = (field: Field): Type | undefined =>
  field.repeated || field.map ? undefined : messageTypeOf(field);

const isDeletable = (field: Field): boolean => field.type === "string" && !field.required && !field.map;

export function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (isBytes(a) && isBytes(b)) return compareBytes(a, b) === 0;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isEqual(value, own(b as ProtobufObject, key)))
  );
}

function zeroOf(field: Field): unknown {
  if (field.long) return 0n;
  return field.bytes ? new Uint8Array(0) : field.type === "string" ? "" : field.type === "bool" ? false : 0;
}

const hasSiblingIn = (object: ProtobufObject, field: Field): boolean =>
  field.partOf?.fieldsArray.some((other) => other !== field && own(object, other.name) !== undefined) ??
  false;

/** The state after a partial update or a delta. */
export function merge(
  type: Type,
  state: ProtobufObject,
  update: ProtobufObject,
  rules: Rules,
): ProtobufObject {
  const entries = type.fieldsArray.map((field) => {
    const [old, given] = [own(state, field.name), own(update, field.name)];
    if (given === undefined) return [field.name, hasSiblingIn(update, field) ? undefined : old];
    const nested = nestedType(field);
    if (nested)
      return [field.name, merge(nested, (old ?? {}) as ProtobufObject, given as ProtobufObject, rules)];
    const isGone =
      (isDeletable(field) && isEqual(given, field.repeated ? [rules.deletionValue] : rules.deletionValue)) ||
      (rules.implicit.has(field) && isEqual(given, zeroOf(field)));
    return [field.name, isGone ? undefined : given];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The partial update that takes `before` to `after`, but for deletions that no update can express. */
export function diff(
  type: Type,
  before: ProtobufObject,
  after: ProtobufObject,
  rules: Rules,
): ProtobufObject {
  const changeOf = (field: Field): unknown => {
    const [old, next] = [own(before, field.name), own(after, field.name)];
    if (!field.required && isEqual(old, next)) return undefined;
    const nested = nestedType(field);
    if (next !== undefined) {
      return nested && old ? diff(nested, old as ProtobufObject, next as ProtobufObject, rules) : next;
    }
    // Setting one member of a oneof is what clears the others.
    if (hasSiblingIn(after, field)) return undefined;
    if (isDeletable(field)) return field.repeated ? [rules.deletionValue] : rules.deletionValue;
    if (rules.implicit.has(field)) return zeroOf(field);
    if (rules.refusesLostDeletions)
      violation(`${quote(field.name)} cannot be deleted: only string fields can`);
    return undefined;
  };
  const entries = type.fieldsArray.map((field) => [field.name, changeOf(field)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
