import { windowOf } from "@effuse/record-codec";
import { BREAK, BYTES, INDEFINITE, MAJOR_TYPE, NULL, UNSIGNED } from "../cbor/format.js";
import { CborReader } from "../cbor/reader.js";
import { copyRange } from "../cbor/writer.js";

const DEFAULT_GROWTH = 256 * 1024 * 1024;

/** Whether `delta` is the one that stands for equal values. */
export const isNoChange = (delta: Uint8Array): boolean => delta.length === 1 && delta[0] === NULL;

/**
 * The bytes that `delta` makes of `old`: a new array, or `old` itself if the delta is "no change".
 *
 * Throws `InvalidDataError`, before allocating the result, if the delta is malformed, reaches outside `old`, or
 * would make more than `maxLength` bytes. By default that is 256 MiB more than `old` and `delta` together.
 */
export function applyDelta(old: Uint8Array, delta: Uint8Array, maxLength?: number): Uint8Array {
  const inputLength = windowOf(old).length + windowOf(delta).length;
  const limit = maxLength ?? inputLength + DEFAULT_GROWTH;
  if (isNoChange(delta)) return old;
  const next = new Uint8Array(run(old, delta, limit));
  run(old, delta, limit, next);
  return next;
}

/** Checks the script and gives the length of its result, which it also writes if there is an `output`. */
function run(old: Uint8Array, delta: Uint8Array, maxLength: number, output?: Uint8Array): number {
  const reader = new CborReader(delta, "delta");
  let written = 0;
  let inChunks = false;
  while (inChunks || reader.position < delta.length) {
    const step = reader.position;
    const initial = reader.byte();
    if (initial === (inChunks ? BREAK : BYTES | INDEFINITE)) {
      inChunks = !inChunks;
      continue;
    }

    let source = delta;
    let start: number;
    let end: number;
    if ((initial & MAJOR_TYPE) === BYTES) {
      start = reader.advance(reader.argument(initial));
      end = reader.position;
    } else {
      if (inChunks || (initial & MAJOR_TYPE) !== UNSIGNED) throw reader.unexpected("bytes or a range");
      source = old;
      start = reader.argument(initial);
      const second = reader.byte();
      if ((second & MAJOR_TYPE) !== UNSIGNED) throw reader.unexpected("the length of a range");
      end = start + reader.argument(second);
      if (end > old.length) {
        throw reader.invalid(`the range ${start} to ${end} leaves the old value's ${old.length} bytes`, step);
      }
    }

    if (output) copyRange(source, start, end, output, written);
    written += end - start;
    if (!(written <= maxLength))
      throw reader.invalid(`the result exceeds the limit of ${maxLength} bytes`, step);
  }
  return written;
}
