import { textDecoder } from "@effuse/errors";
import { decodeCbor, readKey } from "../cbor/decode.js";
import {
  ARRAY,
  BYTES,
  INDEFINITE,
  MAJOR_TYPE,
  MAP,
  MAX_DEPTH,
  ONE_BYTE,
  TAG,
  TEXT,
  WIDTH,
} from "../cbor/format.js";
import { CborReader } from "../cbor/reader.js";
import { decodeText } from "../cbor/text.js";
import { takeWriter } from "../cbor/writer.js";
import { ItemSkipper } from "./item-skipper.js";
import type { Pacer, Pausable } from "./pausing.js";
import { depthOf } from "./walk.js";

// Up to this size, reading at once takes less than the time between two pauses.
const SHORT_BYTES = 32 * 1024;
const BYTES_PER_STEP = 4;
const STEPS_PER_CHILD = 4;

/** As {@link depthOf}. */
export function* depthInSteps(document: Uint8Array, pacer: Pacer): Pausable<number> {
  if (document.length <= SHORT_BYTES) {
    if (pacer.due(document.length / BYTES_PER_STEP)) yield;
    return depthOf(document);
  }
  const reader = new CborReader(document);
  const skipper = new ItemSkipper(reader, pacer);
  try {
    while (!skipper.skip()) yield;
    reader.expectEnd();
  } catch (error) {
    if (reader.deepest <= MAX_DEPTH) throw error;
  }
  return reader.deepest;
}

/** An item without the tags before it, of which there may be millions. */
export function* untaggedInSteps(item: Uint8Array, pacer: Pacer): Pausable<Uint8Array> {
  const reader = new CborReader(item);
  yield* skippingTags(reader, pacer);
  return item.subarray(reader.position);
}

/** Whether an item without tags is a text string. */
export const isText = (item: Uint8Array): boolean => (item[0] & MAJOR_TYPE) === TEXT;

/**
 * Visits the children of an array or map, with where each lies and, in a map, its key. Gives the container's kind,
 * or nothing if the item is neither. Throws `InvalidDataError` if the container is not valid.
 */
export function* childrenInSteps(
  item: Uint8Array,
  pacer: Pacer,
  visit: (start: number, end: number, key: string | undefined) => void,
): Pausable<"array" | "map" | undefined> {
  const reader = new CborReader(item);
  yield* skippingTags(reader, pacer);
  const initial = reader.byte();
  const major = initial & MAJOR_TYPE;
  if (major !== ARRAY && major !== MAP) return undefined;
  const skipper = new ItemSkipper(reader, pacer, 1);
  const count = reader.enter(initial, 0);
  for (let index = 0; reader.hasChild(index, count); index++) {
    let key: string | undefined;
    if (major === MAP)
      key = isShortText(item[reader.position]) ? readKey(reader) : yield* readingKey(reader, pacer);
    const start = reader.position;
    while (!skipper.skip()) yield;
    visit(start, reader.position, key);
    if (pacer.due(key === undefined ? 1 : STEPS_PER_CHILD + key.length / BYTES_PER_STEP)) yield;
  }
  return major === MAP ? "map" : "array";
}

/** The text, number, boolean or null that an item holds. Anything else is undefined, and is not decoded. */
export function* scalarInSteps(item: Uint8Array, pacer: Pacer): Pausable<unknown> {
  const major = item[0] & MAJOR_TYPE;
  if (major === BYTES || major === ARRAY || major === MAP || major === TAG) return undefined;
  if (major !== TEXT) return decodeCbor(item);
  const reader = new CborReader(item);
  const text = yield* readingText(reader, pacer);
  reader.expectEnd();
  return text;
}

const isShortText = (initial: number): boolean => initial >= TEXT && initial <= TEXT + ONE_BYTE;

function* skippingTags(reader: CborReader, pacer: Pacer): Pausable {
  while ((reader.bytes[reader.position] & MAJOR_TYPE) === TAG) {
    reader.argument(reader.byte());
    if (pacer.due(1 / BYTES_PER_STEP)) yield;
  }
}

function* readingKey(reader: CborReader, pacer: Pacer): Pausable<string> {
  yield* skippingTags(reader, pacer);
  const major = reader.bytes[reader.position] & MAJOR_TYPE;
  return major === TEXT || major === BYTES ? yield* readingText(reader, pacer) : readKey(reader);
}

function* readingText(reader: CborReader, pacer: Pacer): Pausable<string> {
  const content = yield* readingContent(reader, pacer);
  if (content.length <= SHORT_BYTES) {
    if (pacer.due(content.length / BYTES_PER_STEP)) yield;
    return decodeText(content, 0, content.length);
  }
  const decoder = textDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (let start = 0; start < content.length; start += SHORT_BYTES) {
    text += decoder.decode(content.subarray(start, start + SHORT_BYTES), { stream: true });
    if (pacer.due(SHORT_BYTES / BYTES_PER_STEP)) yield;
  }
  return text + decoder.decode();
}

/** The bytes of a string, with its chunks joined. */
function* readingContent(reader: CborReader, pacer: Pacer): Pausable<Uint8Array> {
  const { bytes } = reader;
  const initial = reader.byte();
  if ((initial & WIDTH) !== INDEFINITE)
    return bytes.subarray(reader.advance(reader.argument(initial)), reader.position);
  const content = takeWriter();
  const keep = (start: number, end: number): void => content.raw(bytes, start, end);
  while (reader.chunk(initial, keep)) if (pacer.due(1)) yield;
  return content.finish();
}
