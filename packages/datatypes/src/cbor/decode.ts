import {
  ARRAY,
  BYTES,
  FALSE,
  FLOAT16,
  FLOAT32,
  FLOAT64,
  INDEFINITE,
  MAJOR_TYPE,
  MAP,
  NEGATIVE,
  NULL,
  TEXT,
  TRUE,
  UNDEFINED,
  UNSIGNED,
} from "./format.js";
import { CborReader } from "./reader.js";
import { readBytesOrBignum, readFloat, readInteger, readText } from "./scalars.js";
import { decodeKey } from "./text.js";

/** The value of exactly one CBOR item. It shares no memory with `bytes`. */
export function decodeCbor(bytes: Uint8Array): unknown {
  const reader = new CborReader(bytes);
  const value = readItem(reader, reader.item(), 0);
  reader.expectEnd();
  return value;
}

function readItem(reader: CborReader, initial: number, depth: number): unknown {
  switch (initial & MAJOR_TYPE) {
    case TEXT:
      return readText(reader, initial);
    case UNSIGNED:
    case NEGATIVE:
      return readInteger(reader, initial);
    case MAP:
      return readMap(reader, reader.enter(initial, depth), depth + 1);
    case ARRAY:
      return readArray(reader, reader.enter(initial, depth), depth + 1);
    case BYTES:
      return readBytesOrBignum(reader, initial);
  }
  switch (initial) {
    case FLOAT64:
    case FLOAT32:
    case FLOAT16:
      return readFloat(reader, initial);
    case FALSE:
      return false;
    case TRUE:
      return true;
    case NULL:
      return null;
    case UNDEFINED:
      return undefined;
  }
  throw reader.unexpected("a value");
}

function readArray(reader: CborReader, count: number, depth: number): unknown[] {
  // Grown as items arrive, because the count is only a claim.
  const array: unknown[] = [];
  while (reader.hasChild(array.length, count)) array.push(readItem(reader, reader.item(), depth));
  return array;
}

function readMap(reader: CborReader, count: number, depth: number): object {
  const map: Record<string, unknown> = {};
  for (let index = 0; reader.hasChild(index, count); index++) {
    const key = readKey(reader);
    const value = readItem(reader, reader.item(), depth);
    if (key !== "__proto__") map[key] = value;
    else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return map;
}

/** Reads a map's key as text, whatever kind of scalar it is. */
export function readKey(reader: CborReader): string {
  const initial = reader.key();
  if (initial >= TEXT && initial < TEXT + INDEFINITE) {
    const start = reader.advance(reader.argument(initial));
    return decodeKey(reader.bytes, start, reader.position);
  }
  return (initial & MAJOR_TYPE) === BYTES ? readText(reader, initial) : String(readItem(reader, initial, 0));
}
