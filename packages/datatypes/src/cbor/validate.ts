import {
  ARRAY,
  BYTES,
  FALSE,
  FLOAT16,
  FLOAT64,
  MAJOR_TYPE,
  MAP,
  NEGATIVE,
  TEXT,
  UNDEFINED,
  UNSIGNED,
} from "./format.js";
import { CborReader } from "./reader.js";

/** Throws what `decodeCbor` would, without building the value. `depth` counts the containers around it. */
export function validateCbor(bytes: Uint8Array, depth = 0): void {
  const reader = new CborReader(bytes);
  skipItem(reader, reader.item(), depth);
  reader.expectEnd();
}

/** Steps over the rest of an item, checking it. */
export function skipItem(reader: CborReader, initial: number, depth: number): void {
  const major = initial & MAJOR_TYPE;
  if (major === TEXT || major === BYTES) {
    reader.string(initial);
  } else if (major === UNSIGNED || major === NEGATIVE) {
    reader.argument(initial);
  } else if (major === ARRAY || major === MAP) {
    const count = reader.enter(initial, depth);
    for (let index = 0; reader.hasChild(index, count); index++) {
      if (major === MAP) skipItem(reader, reader.key(), depth + 1);
      skipItem(reader, reader.item(), depth + 1);
    }
  } else if (initial >= FLOAT16 && initial <= FLOAT64) {
    reader.advance(2 << (initial - FLOAT16));
  } else if (initial < FALSE || initial > UNDEFINED) {
    throw reader.unexpected("a value");
  }
}
