import { Gatherer } from "./gatherer.js";
import {
  announcedHeaderLength,
  applyMask,
  FINAL,
  MASK_BYTES,
  MASKED,
  Opcode,
  payloadLength,
} from "./header.js";

/** The status codes of a close frame that this package sends (RFC 6455, section 7.4.1). */
export const CloseCode = {
  normal: 1000,
  goingAway: 1001,
  ruleBroken: 1002,
  notBinary: 1003,
  notUtf8: 1007,
  policy: 1008,
  tooBig: 1009,
  internalError: 1011,
} as const;

/** What a {@link FrameReader} finds. The bytes are views of what it was given. */
export interface FrameListener {
  message(bytes: Uint8Array, isBinary: boolean): void;
  /** With this, a message that comes in several frames is reported in those, and not joined. */
  fragment?(bytes: Uint8Array, isLast: boolean): void;
  pinged(payload: Uint8Array): void;
  ponged?(payload: Uint8Array): void;
  /** The payload is empty, or a status code and a reason. Nothing more is reported. */
  closing(payload: Uint8Array): void;
  /** Nothing more is reported. */
  faulted(code: number, problem: string): void;
}

const RESERVED_BITS = 0x70;
const OPCODE_BITS = 0x0f;
const MOST_CONTROL_BYTES = 125;

function isCloseCode(code: number): boolean {
  // 1004 to 1006 are for an application to see, and never for the wire.
  return (code >= 1000 && code <= 1003) || (code >= 1007 && code <= 1014) || (code >= 3000 && code <= 4999);
}

/**
 * Reads WebSocket frames (RFC 6455, without extensions) from a stream of bytes. A message that lies within one
 * chunk, as nearly all do, costs one view and no copy.
 */
export class FrameReader {
  /** How many frames have been read. */
  count = 0;
  /** The start of a frame whose end is still to come, and how much must be there before it is read again. */
  private unfinished: Gatherer | undefined = undefined;
  private needed = 0;
  /** The earlier frames of a message that comes in several. */
  private fragments: Gatherer | undefined = undefined;
  private fragmentsAreBinary = false;
  private stopped = false;

  constructor(
    private readonly listener: FrameListener,
    /** Clients mask their frames, and servers do not. */
    private readonly masked: boolean,
    private readonly maxMessageBytes: number,
  ) {}

  /** Takes the next bytes. It unmasks them where they lie. */
  read(chunk: Uint8Array): void {
    let offset = 0;
    while (this.unfinished && offset < chunk.length) {
      const { unfinished, needed } = this;
      const part = chunk.subarray(offset, offset + needed - unfinished.length);
      unfinished.add(part, needed);
      offset += part.length;
      if (unfinished.length < needed) return;
      this.unfinished = undefined;
      this.readFrames(unfinished.bytes, 0);
    }
    if (offset < chunk.length) this.readFrames(chunk, offset);
  }

  private readFrames(bytes: Uint8Array, from: number): void {
    // Once for all the frames: asking a view for its buffer is a call into the runtime.
    const { buffer, byteOffset, length: available } = bytes;
    const view = this.masked ? new DataView(buffer, byteOffset, available) : undefined;
    for (let offset = from; offset < available && !this.stopped; ) {
      const headerEnd = offset + (offset + 2 > available ? 2 : announcedHeaderLength(bytes, offset));
      let end = headerEnd;
      if (headerEnd <= available) {
        const first = bytes[offset];
        const length = payloadLength(bytes, offset);
        if (!this.accepts(first, bytes[offset + 1], length)) return;
        const start = headerEnd + (view ? MASK_BYTES : 0);
        end = start + length;
        if (end <= available) {
          if (view) applyMask(view, start, end);
          this.deliver(first, new Uint8Array(buffer, byteOffset + start, length));
        }
      }
      if (end > available) this.awaitRest(bytes.subarray(offset), end - offset);
      offset = end;
    }
  }

  private awaitRest(start: Uint8Array, needed: number): void {
    this.needed = needed;
    this.unfinished = new Gatherer();
    this.unfinished.add(start, needed);
  }

  /** Judges a frame by its header, so that nothing of a bad one is gathered. */
  private accepts(first: number, second: number, length: number): boolean {
    const problem = this.problemWith(first, second, length);
    const isData = (first & OPCODE_BITS) < Opcode.close;
    if (problem) this.fail(CloseCode.ruleBroken, problem);
    else if (isData && length + (this.fragments?.length ?? 0) > this.maxMessageBytes)
      this.fail(CloseCode.tooBig, `it makes a message of more than ${this.maxMessageBytes} bytes`);
    return !this.stopped;
  }

  private problemWith(first: number, second: number, length: number): string | undefined {
    if (first & RESERVED_BITS) return "a reserved bit is set";
    const hasMask = (second & MASKED) !== 0;
    if (hasMask !== this.masked) return hasMask ? "it has a mask" : "it has no mask";
    const opcode = first & OPCODE_BITS;
    if (opcode === Opcode.binary || opcode === Opcode.text)
      return this.fragments ? "it starts a message within another" : undefined;
    if (opcode === Opcode.continuation) return this.fragments ? undefined : "it continues no message";
    if (opcode < Opcode.close || opcode > Opcode.pong) return `${opcode} is not an opcode`;
    return first & FINAL && length <= MOST_CONTROL_BYTES ? undefined : "a control frame is split or too long";
  }

  private deliver(first: number, payload: Uint8Array): void {
    const opcode = first & OPCODE_BITS;
    this.count++;
    if (first === (FINAL | Opcode.binary)) this.listener.message(payload, true);
    else if (opcode < Opcode.close) this.addFragment(opcode, payload, (first & FINAL) !== 0);
    else if (opcode === Opcode.ping) this.listener.pinged(payload);
    else if (opcode === Opcode.pong) this.listener.ponged?.(payload);
    else this.close(payload);
  }

  private addFragment(opcode: number, payload: Uint8Array, isLast: boolean): void {
    if (opcode !== Opcode.continuation) this.fragmentsAreBinary = opcode === Opcode.binary;
    const fragments = this.fragments ?? new Gatherer();
    this.fragments = isLast ? undefined : fragments;
    if (this.listener.fragment) {
      this.listener.fragment(payload, isLast);
      return;
    }
    fragments.add(payload, isLast ? fragments.length + payload.length : this.maxMessageBytes);
    if (isLast) this.listener.message(fragments.bytes, this.fragmentsAreBinary);
  }

  private close(payload: Uint8Array): void {
    if (payload.length === 1 || (payload.length > 1 && !isCloseCode((payload[0] << 8) | payload[1]))) {
      this.fail(CloseCode.ruleBroken, "a close frame has no valid status code");
      return;
    }
    this.stop();
    this.listener.closing(payload);
  }

  private fail(code: number, problem: string): void {
    this.stop();
    this.listener.faulted(code, problem);
  }

  private stop(): void {
    this.stopped = true;
    this.fragments = undefined;
  }
}
