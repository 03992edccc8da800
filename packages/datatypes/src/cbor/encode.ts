import { IllegalArgumentError } from "@effuse/errors";
import { Bytes, viewOf } from "@effuse/record-codec";
import { fitsInt64, Int64 } from "../int64.js";
import { pointerTo } from "../json/pointer.js";
import { dataTypeNameOf, describe, isUint8Array, kindOf } from "../kinds.js";
import { ARRAY, BREAK, BYTES, FALSE, INDEFINITE, MAP, MAX_DEPTH, NULL, TRUE, UNDEFINED } from "./format.js";
import { validateCbor } from "./validate.js";
import { takeWriter } from "./writer.js";

/** `value` as one CBOR item, with the stock client's choices wherever CBOR leaves one. */
export function encodeCbor(value: unknown): Uint8Array {
  const encoder = new Encoder();
  encoder.value(value, 0);
  return encoder.output.finish();
}

class Encoder {
  readonly output = takeWriter();
  // By depth: the containers that are open, and the key being written in each.
  readonly #containers: object[] = [];
  readonly #keys: (string | number)[] = [];

  value(value: unknown, depth: number): void {
    const { output } = this;
    if (typeof value === "string") output.text(value);
    else if (typeof value === "number") output.number(value);
    else if (typeof value === "boolean") output.byte(value ? TRUE : FALSE);
    else if (value === null) output.byte(NULL);
    else if (value === undefined) output.byte(UNDEFINED);
    else if (Array.isArray(value)) this.#array(value, depth);
    else if (typeof value === "object" && value.constructor === Object) this.#map(value, depth);
    else this.#rare(value, depth);
  }

  #array(array: unknown[], depth: number): void {
    this.#open(array, ARRAY, depth);
    for (let index = 0; index < array.length; index++) {
      this.#keys[depth] = index;
      this.value(array[index], depth + 1);
    }
    this.output.byte(BREAK);
  }

  #map(map: object, depth: number): void {
    const start = this.output.position;
    this.#open(map, MAP, depth);
    for (const key in map) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free inside for-in.
      if (!Object.prototype.hasOwnProperty.call(map, key)) continue;
      const item = map[key as keyof object];
      if (typeof item === "function" && key === "toJSON" && Object.keys(map).length === 1) break;
      this.#keys[depth] = key;
      this.output.text(key);
      this.value(item, depth + 1);
    }
    if (this.output.position > start + 1 || isEmpty(map)) this.output.byte(BREAK);
    else {
      this.output.position = start;
      this.#opaque(map, depth);
    }
  }

  /** Writes an object that has no properties to show for its content, which as a map would be `{}`. */
  #opaque(value: Convertible, depth: number): void {
    const json = typeof value.toJSON === "function" ? value.toJSON() : value;
    // Asking the same toJSON again might never end.
    if ((json as Convertible)?.toJSON === value.toJSON) throw this.#refusal(describe(value), depth);
    this.value(json, depth);
  }

  #open(container: object, major: number, depth: number): void {
    if (depth >= MAX_DEPTH) throw this.#refusal(`nesting deeper than ${MAX_DEPTH} levels`, depth);
    for (let level = 0; level < depth; level++) {
      if (this.#containers[level] === container) throw this.#refusal("a value that contains itself", depth);
    }
    this.#containers[depth] = container;
    this.output.byte(major | INDEFINITE);
  }

  #rare(value: NonNullable<unknown>, depth: number): void {
    const { output } = this;
    const kind = kindOf(value);
    if (typeof value === "bigint") {
      if (!fitsInt64(value)) throw this.#refusal("an integer beyond 64 signed bits", depth);
      output.bigint(value);
    } else if (value instanceof Int64) {
      output.bigint(value.toBigInt());
    } else if (isUint8Array(value)) {
      output.head(BYTES, value.length);
      output.raw(value);
    } else if (value instanceof Bytes) {
      const bytes = viewOf(value);
      if (dataTypeNameOf(value.constructor) === "json") {
        validateCbor(bytes, depth);
        output.raw(bytes);
      } else this.#rare(bytes, depth);
    } else if (kind === "Date") {
      const text: string | null = (value as Date).toJSON();
      if (text === null) throw this.#refusal("an invalid Date", depth);
      output.text(text);
    } else if (kind === "String" || kind === "Number" || kind === "Boolean") {
      this.value(value.valueOf(), depth);
    } else if (kind === "Error" || value instanceof Error) {
      this.#map({ message: (value as Error).message, ...(value as object) }, depth);
    } else if (typeof value !== "object" || Symbol.iterator in value) {
      this.#opaque(value, depth);
    } else {
      this.#map(value, depth);
    }
  }

  #refusal(what: string, depth: number): IllegalArgumentError {
    const shown = this.#keys.slice(0, Math.min(depth, 20)).reduce<string>(pointerTo, "");
    return new IllegalArgumentError(`JSON cannot hold ${what} (at "${shown}${depth > 20 ? "/…" : ""}")`);
  }
}

type Convertible = { toJSON?: unknown };

// Only a class's source shows that it has private fields: as written, or as compilers turn them into WeakMaps.
const PRIVATE_FIELD = /#\w|\.set\(this,|private\w*\(this/i;

/** Whether `{}` says all about an object with no keys: it inherits only methods, and has no private fields. */
function isEmpty(value: Convertible): boolean {
  if (kindOf(value) !== "Object" || value.toJSON) return false;
  const parent = Object.getPrototypeOf(value);
  // The last prototype is the `Object.prototype` of some realm.
  if (!parent || !Object.getPrototypeOf(parent)) return true;
  for (const { value: member } of Object.values(Object.getOwnPropertyDescriptors(parent)))
    if (typeof member !== "function" || PRIVATE_FIELD.test(member)) return false;
  return isEmpty(parent);
}
