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
  const check = new DeltaRun(old, delta, limit);
  check.advance(delta.length);
  const next = new Uint8Array(check.written);
  new DeltaRun(old, delta, limit, next).advance(delta.length);
  return next;
}

/** One pass over a delta. It checks the script and finds the length of its result, which it writes to any `output`. */
export class DeltaRun {
  written = 0;
  readonly #reader: CborReader;
  #inChunks = false;

  constructor(
    private readonly old: Uint8Array,
    delta: Uint8Array,
    private readonly maxLength: number,
    private readonly output?: Uint8Array,
  ) {
    this.#reader = new CborReader(delta, "delta");
  }

  /** Goes on through about this many bytes of the delta, and says whether that was the end. */
  advance(bytes: number): boolean {
    const { old, maxLength, output } = this;
    const reader = this.#reader;
    const delta = reader.bytes;
    const pauseAt = reader.position + bytes;
    while (this.#inChunks || reader.position < delta.length) {
      const step = reader.position;
      if (step > pauseAt) return false;
      const initial = reader.byte();
      if (initial === (this.#inChunks ? BREAK : BYTES | INDEFINITE)) {
        this.#inChunks = !this.#inChunks;
        continue;
      }

      let source = delta;
      let start: number;
      let end: number;
      if ((initial & MAJOR_TYPE) === BYTES) {
        start = reader.advance(reader.argument(initial));
        end = reader.position;
      } else {
        if (this.#inChunks || (initial & MAJOR_TYPE) !== UNSIGNED)
          throw reader.unexpected("bytes or a range");
        source = old;
        start = reader.argument(initial);
        const second = reader.byte();
        if ((second & MAJOR_TYPE) !== UNSIGNED) throw reader.unexpected("the length of a range");
        end = start + reader.argument(second);
        if (end > old.length) {
          throw reader.invalid(
            `the range ${start} to ${end} leaves the old value's ${old.length} bytes`,
            step,
          );
        }
      }

      if (output) copyRange(source, start, end, output, this.written);
      this.written += end - start;
      if (!(this.written <= maxLength))
        throw reader.invalid(`the result exceeds the limit of ${maxLength} bytes`, step);
    }
    return true;
  }
}
