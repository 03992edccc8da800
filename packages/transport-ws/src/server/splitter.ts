import { LAST_PART, PART } from "../parts.js";
import {
  announcedHeaderLength,
  FINAL,
  headerLength,
  Opcode,
  payloadLength,
  writeHeader,
} from "../websocket/header.js";

/** The start of a frame, or of a part, that carries `length` bytes of a message. */
function headerFor(length: number, isFirst: boolean, isLast: boolean, inParts: boolean): Uint8Array {
  if (inParts) {
    const header = Buffer.allocUnsafe(headerLength(length + 1) + 1);
    header[writeHeader(header, 0, length + 1)] = isLast ? LAST_PART : PART;
    return header;
  }
  const header = Buffer.allocUnsafe(headerLength(length));
  writeHeader(header, 0, length, isFirst ? Opcode.binary : Opcode.continuation);
  if (!isLast) header[0] &= ~FINAL;
  return header;
}

/**
 * Gives out frames a stretch at a time, so that ping frames can go between. A long message is cut up, without being
 * copied: into parts for a client that joins them, and into WebSocket fragments for any other.
 */
export class Splitter {
  /** The bytes that have not been given out. */
  left: number;
  private index = 0;
  private offset = 0;
  /** Where the message that is being cut up ends in the present piece, or 0. */
  private messageEnd = 0;

  constructor(
    /** Each holds whole frames. */
    private readonly pieces: readonly Uint8Array[],
    private readonly inParts: boolean,
  ) {
    this.left = pieces.reduce((sum, { length }) => sum + length, 0);
  }

  get withinMessage(): boolean {
    return this.messageEnd > 0;
  }

  /** Adds about `stretch` bytes to `chunks`, and says how many. It cuts up messages of more than twice that. */
  next(stretch: number, chunks: Uint8Array[]): number {
    const before = this.left;
    while (this.left > 0 && before - this.left < stretch) {
      const piece = this.pieces[this.index];
      const end = this.messageEnd > 0 ? this.offset : this.wholeFramesEnd(piece, stretch, before - this.left);
      if (end > this.offset) chunks.push(this.advance(piece, end));
      else if (before === this.left) this.cut(piece, stretch, chunks);
      else break;
    }
    return before - this.left;
  }

  /** Like `next`, but starts to cut up no message. */
  nextWhole(stretch: number, chunks: Uint8Array[]): number {
    const before = this.left;
    if (this.messageEnd > 0) this.cut(this.pieces[this.index], this.left, chunks);
    while (this.left > 0 && before - this.left < stretch) {
      const piece = this.pieces[this.index];
      chunks.push(this.advance(piece, piece.length));
    }
    return before - this.left;
  }

  private wholeFramesEnd(piece: Uint8Array, stretch: number, given: number): number {
    const goal = this.offset + stretch - given;
    if (piece.length <= goal) return piece.length;
    let end = this.offset;
    while (end < goal) {
      const length = announcedHeaderLength(piece, end) + payloadLength(piece, end);
      if (length > 2 * stretch) break;
      end += length;
    }
    return end;
  }

  private cut(piece: Uint8Array, stretch: number, chunks: Uint8Array[]): void {
    const isFirst = this.messageEnd === 0;
    if (isFirst) {
      const start = this.offset + announcedHeaderLength(piece, this.offset);
      this.messageEnd = start + payloadLength(piece, this.offset);
      this.advance(piece, start);
    }
    const end = Math.min(this.offset + stretch, this.messageEnd);
    const isLast = end === this.messageEnd;
    chunks.push(headerFor(end - this.offset, isFirst, isLast, this.inParts), this.advance(piece, end));
    if (isLast) this.messageEnd = 0;
  }

  private advance(piece: Uint8Array, end: number): Uint8Array {
    const bytes = end - this.offset === piece.length ? piece : piece.subarray(this.offset, end);
    this.left -= bytes.length;
    this.offset = end < piece.length ? end : 0;
    if (end === piece.length) this.index++;
    return bytes;
  }
}
