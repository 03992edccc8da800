import { IllegalArgumentError, InvalidDataError, proxySafe } from "@effuse/errors";
import { DEFAULT_MAX_LENGTH, GrowingBytes, isBytes } from "../bytes.js";
import { wholeNumber } from "../errors.js";
import { TopicAliasMap } from "./aliases.js";
import { DPT_PREFIX_LENGTH, declaredLength, decodeFrame } from "./codec.js";
import type { Frame } from "./frame.js";

const LENGTH_BYTES = 4;

/** What a {@link DptDecoder} may be given. */
export interface DptDecoderOptions {
  /** The longest frame to accept, in bytes. The default is 16 MiB. */
  maxLength?: number;
  /** Give both directions of a connection the same map. */
  aliases?: TopicAliasMap;
}

/** Turns a DPT byte stream, after its handshake and cut anywhere, into frames with their aliases resolved. */
export class DptDecoder {
  readonly #maxLength: number;
  readonly #aliases: TopicAliasMap;
  #partial = new GrowingBytes();
  #fault: unknown;

  constructor({ maxLength = DEFAULT_MAX_LENGTH, aliases = new TopicAliasMap() }: DptDecoderOptions = {}) {
    proxySafe(this);
    this.#maxLength = wholeNumber("maxLength", maxLength, DPT_PREFIX_LENGTH);
    this.#aliases = aliases;
  }

  /**
   * The frames that `chunk` completes. A malformed frame ends the stream: good frames before it are still
   * returned, and every call that has none to return throws.
   */
  push(chunk: Uint8Array): Frame[] {
    if (!isBytes(chunk)) throw new IllegalArgumentError("A chunk must be a Uint8Array");
    const frames: Frame[] = [];
    try {
      for (let at = 0; at < chunk.length && !this.#fault; ) {
        const part = chunk.subarray(at, at + this.#missing());
        this.#partial.append(part);
        at += part.length;
        if (this.#missing() > 0) continue;
        frames.push(decodeFrame(this.#partial.view(), "dpt", this.#aliases));
        this.#partial = new GrowingBytes();
      }
    } catch (fault) {
      this.#fault = fault;
    }
    if (this.#fault && frames.length === 0) throw this.#fault;
    return frames;
  }

  /** Says that the stream has ended. Throws if it was malformed, or stopped inside a frame. */
  end(): void {
    if (this.#fault) throw this.#fault;
    if (this.#partial.length > 0) {
      throw new InvalidDataError(`The stream ends ${this.#partial.length} bytes into a frame`);
    }
  }

  /** How many more bytes would complete the length or, once that is known, the frame. */
  #missing(): number {
    const have = this.#partial.length;
    if (have < LENGTH_BYTES) return LENGTH_BYTES - have;
    const length = declaredLength(this.#partial.view());
    if (length >= DPT_PREFIX_LENGTH && length <= this.#maxLength) return length - have;
    throw new InvalidDataError(
      `A frame's length must be from ${DPT_PREFIX_LENGTH} to the limit of ${this.#maxLength}, not ${length}`,
    );
  }
}
