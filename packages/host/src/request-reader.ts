import { isAscii, isUtf8, transcode } from "node:buffer";
import { IllegalStateError, InvalidDataError } from "@effuse/errors";
import { type Codec, Reader } from "@effuse/wire";
import type { Limits } from "./limits.js";
import { Work } from "./work.js";

// Decoding cannot pause, and a message of the largest size has room for millions of items.
const MOST_ITEMS = 65_536;
const STEPS_PER_ITEM = 6;
const TEXT_BYTES_PER_STEP = 64;
const LONG_TEXT_BYTES = 64 * 1024;
// Text that is not ASCII takes longer, and bytes that are not UTF-8 longer still.
const UNICODE_BYTES_PER_STEP = 16;
const DAMAGED_BYTES_PER_STEP = 4;
// V8 hashes a longer string by its length alone, so as a key it is compared with every other of that length.
const LONGEST_HASHED = 16_383;
const CHARACTERS_COMPARED_PER_STEP = 256;

/** Reads a client's message. Its lists, maps and nested parts are bounded together, and draw on its budget. */
export class RequestReader extends Reader {
  readonly work: Work;
  private itemCount = 0;
  private longKeysByLength: Map<number, number> | undefined;

  constructor(
    private readonly message: Uint8Array,
    offset: number,
    limits: Limits,
  ) {
    super(message, offset, limits);
    this.work = new Work(limits.maxRequestSteps);
  }

  override makes(items: number): void {
    this.itemCount += items;
    if (this.itemCount > MOST_ITEMS)
      throw new InvalidDataError(`A message's lists may hold at most ${MOST_ITEMS} items`);
    this.work.spend(items * STEPS_PER_ITEM);
  }

  override text(length = this.count()): string {
    if (length >= TEXT_BYTES_PER_STEP) this.work.spend(length / TEXT_BYTES_PER_STEP);
    const long = length > LONG_TEXT_BYTES && this.message.subarray(this.offset, this.offset + length);
    if (!long || isAscii(long)) return super.text(length);
    const isValid = isUtf8(long);
    this.work.spend(length / (isValid ? UNICODE_BYTES_PER_STEP : DAMAGED_BYTES_PER_STEP));
    if (!isValid) return super.text(length);
    this.offset += length;
    // Three times as fast as the decoder.
    return transcode(long, "utf8", "utf16le").toString("utf16le");
  }

  override key(): string {
    const key = this.text();
    if (key.length <= LONGEST_HASHED) return key;
    this.longKeysByLength ??= new Map();
    const alike = this.longKeysByLength.get(key.length) ?? 0;
    this.longKeysByLength.set(key.length, alike + 1);
    this.work.spend((alike * key.length) / CHARACTERS_COMPARED_PER_STEP);
    return key;
  }

  /** Decodes a body only as far as its `path`, and goes back to its start. */
  peekPath({ fields = {} }: Codec<unknown>): string {
    const { offset, itemCount } = this;
    for (const [name, codec] of Object.entries(fields)) {
      const value = codec.read(this);
      if (name !== "path") continue;
      Object.assign(this, { offset, itemCount });
      return value as string;
    }
    throw new IllegalStateError("The service's permission needs a path, and its request has none");
  }
}
