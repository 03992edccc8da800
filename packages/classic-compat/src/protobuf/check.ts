import type { Field, Type } from "protobufjs";
import { isBytes } from "../bytes.js";
import { quote } from "../errors.js";
import { violation } from "../metadata/multiplicity.js";
import { messageTypeOf } from "./model.js";

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isBytes(value);

function fitsInteger(type: string, value: unknown): boolean {
  const isWhole =
    typeof value === "bigint" ||
    Number.isSafeInteger(value) ||
    (typeof value === "string" && /^-?\d{1,20}$/.test(value));
  if (!isWhole) return false;
  const number = BigInt(value as string);
  const wrap = /^(uint|fixed)/.test(type) ? BigInt.asUintN : BigInt.asIntN;
  return wrap(type.endsWith("64") ? 64 : 32, number) === number;
}

function fits({ type, resolvedType }: Field, value: unknown): boolean {
  if (resolvedType && "values" in resolvedType) {
    return typeof value === "string"
      ? Object.hasOwn(resolvedType.values, value)
      : fitsInteger("int32", value);
  }
  if (type === "string") return typeof value === "string";
  if (type === "bytes") return isBytes(value);
  if (type === "bool") return typeof value === "boolean";
  return type === "double" || type === "float" ? typeof value === "number" : fitsInteger(type, value);
}

/** Refuses what protobufjs would silently drop or coerce: unknown names, wrong kinds, numbers out of range. */
export function checkObject(type: Type, object: unknown, path = type.name): void {
  if (!isObject(object)) violation(`${path} must be an object, not ${quote(object)}`);
  const given = new Map(Object.entries(object).filter(([, value]) => value !== undefined && value !== null));
  for (const field of type.fieldsArray) {
    if (field.required && !given.has(field.name)) violation(`${path}.${field.name} is required`);
  }
  for (const { name, oneof } of type.oneofsArray) {
    if (oneof.filter((member) => given.has(member)).length > 1)
      violation(`${path}.${name} can have only one member set`);
  }
  for (const [name, value] of given) {
    if (!Object.hasOwn(type.fields, name)) violation(`${path} has no field ${quote(name)}`);
    const field = type.fields[name];
    const where = `${path}.${name}`;
    if (field.repeated && !Array.isArray(value)) violation(`${where} must be an array`);
    if (field.map && !isObject(value)) violation(`${where} must be an object`);
    const nested = messageTypeOf(field);
    for (const item of field.repeated || field.map ? Object.values(value) : [value]) {
      if (nested) checkObject(nested, item, where);
      else if (!fits(field, item)) violation(`${where} must be of type ${field.type}, not ${quote(item)}`);
    }
  }
}
