import { IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";
import { readKey } from "../cbor/decode.js";
import { ARRAY, MAJOR_TYPE, MAP, MAX_DEPTH } from "../cbor/format.js";
import { CborReader } from "../cbor/reader.js";
import { skipItem } from "../cbor/validate.js";
import { takeWriter } from "../cbor/writer.js";
import { parsePointer } from "../json/pointer.js";

/** Where an item lies in a document: `document.subarray(start, end)` is the item, with any tags. */
export interface ItemRange {
  readonly start: number;
  readonly end: number;
}

/** An item in an array or map. */
export interface Child extends ItemRange {
  /** Its place among its siblings. */
  readonly index: number;
  /** Its key in a map, or its index in an array as text. */
  readonly key: string;
  /** Where its key starts. In an array this is `start`. */
  readonly keyStart: number;
}

/** An array or map. */
export interface Container extends ItemRange {
  readonly kind: "array" | "map";
  /** The number of children. */
  readonly length: number;
  /**
   * The children in the order of their bytes, made one at a time, because a document can hold millions. A map
   * may repeat a key, and then the last counts.
   */
  children(): Iterable<Child>;
}

/**
 * Where the item that an RFC 6901 pointer (or its parsed keys) names lies, or undefined if there is none. It
 * reads the document once, and throws `InvalidDataError` if any of it is not valid.
 */
export function itemAt(document: Uint8Array, pointer: string | readonly string[]): ItemRange | undefined {
  const reader = new CborReader(document);
  const found = find(reader, typeof pointer === "string" ? parsePointer(pointer) : pointer, 0);
  reader.expectEnd();
  return found;
}

/**
 * How many containers deep a document nests, or 1,001 for any that nests deeper than can be read. It throws
 * `InvalidDataError` if the document is not valid.
 */
export function depthOf(document: Uint8Array): number {
  const reader = new CborReader(document);
  try {
    skipItem(reader, reader.item(), 0);
    reader.expectEnd();
  } catch (error) {
    if (reader.deepest <= MAX_DEPTH) throw error;
  }
  return reader.deepest;
}

function find(reader: CborReader, keys: readonly string[], depth: number): ItemRange | undefined {
  const start = reader.position;
  const initial = reader.item();
  const major = initial & MAJOR_TYPE;
  if (depth === keys.length || (major !== ARRAY && major !== MAP)) {
    skipItem(reader, initial, depth);
    return depth === keys.length ? { start, end: reader.position } : undefined;
  }
  const key = keys[depth];
  const wantedIndex = /^(0|[1-9]\d*)$/.test(key) ? Number(key) : -1;
  const count = reader.enter(initial, depth);
  let found: ItemRange | undefined;
  for (let index = 0; reader.hasChild(index, count); index++) {
    if (major === MAP ? readKey(reader) === key : index === wantedIndex)
      found = find(reader, keys, depth + 1);
    else skipItem(reader, reader.item(), depth + 1);
  }
  return found;
}

/** The array or map that starts at byte `start`, or undefined if the item there is neither. */
export function containerAt(document: Uint8Array, start = 0): Container | undefined {
  const reader = readerAt(document, start);
  const initial = reader.item();
  const major = initial & MAJOR_TYPE;
  if (major !== ARRAY && major !== MAP) return undefined;
  const count = reader.enter(initial, 0);
  const first = reader.position;
  let length = 0;
  for (; reader.hasChild(length, count); length++) skipChildren(reader, major, 1);

  function* children(): Iterable<Child> {
    const cursor = readerAt(document, first);
    for (let index = 0; index < length; index++) {
      const keyStart = cursor.position;
      const key = major === MAP ? readKey(cursor) : String(index);
      const itemStart = cursor.position;
      skipItem(cursor, cursor.item(), 1);
      yield { index, key, keyStart, start: itemStart, end: cursor.position };
    }
  }
  return { kind: major === MAP ? "map" : "array", start, end: reader.position, length, children };
}

function skipChildren(reader: CborReader, major: number, count: number): void {
  for (let skipped = 0; skipped < count; skipped++) {
    if (major === MAP) skipItem(reader, reader.key(), 1);
    skipItem(reader, reader.item(), 1);
  }
}

/** A new document with `item` in place of `range`. Neither is checked. */
export function replaceItem(document: Uint8Array, range: ItemRange, item: Uint8Array): Uint8Array {
  const output = takeWriter();
  output.raw(document, 0, range.start);
  output.raw(item);
  output.raw(document, range.end);
  return output.finish();
}

/**
 * A new document in which `container` has lost `removed` children at `index`, and gained `added` there. Every
 * other byte is kept, but for the count of a definite-length container. The added item is not checked.
 */
export function spliceChildren(
  document: Uint8Array,
  container: Container,
  index: number,
  removed: number,
  added?: { readonly key?: string; readonly item: Uint8Array },
): Uint8Array {
  const { length, kind } = container;
  if (!isIndex(index) || !isIndex(removed) || index + removed > length) {
    throw new OutOfBoundsError(`Cannot remove ${removed} at ${index} from ${length} children`);
  }
  const reader = readerAt(document, container.start);
  const initial = reader.item();
  const major = initial & MAJOR_TYPE;
  const headStart = reader.position - 1;
  const count = reader.enter(initial, 0);
  const headEnd = reader.position;
  skipChildren(reader, major, index);

  const output = takeWriter();
  const gained = (added ? 1 : 0) - removed;
  if (count < 0 || gained === 0) {
    output.raw(document, 0, reader.position);
  } else {
    output.raw(document, 0, headStart);
    output.head(major, count + gained);
    output.raw(document, headEnd, reader.position);
  }
  if (added) {
    if (kind === "map") {
      if (added.key === undefined) throw new IllegalArgumentError("An item added to a map needs a key");
      output.text(added.key);
    }
    output.raw(added.item);
  }
  skipChildren(reader, major, removed);
  output.raw(document, reader.position);
  return output.finish();
}

const isIndex = (value: number): boolean => Number.isInteger(value) && value >= 0;

function readerAt(document: Uint8Array, start: number): CborReader {
  if (!isIndex(start) || start > document.length) {
    throw new OutOfBoundsError(`Byte ${start} is outside a document of ${document.length} bytes`);
  }
  const reader = new CborReader(document);
  reader.position = start;
  return reader;
}
