// The header of a WebSocket frame (RFC 6455, section 5.2).

export const Opcode = { continuation: 0, text: 1, binary: 2, close: 8, ping: 9, pong: 10 } as const;

/** Set in the first byte of a message's last frame. */
export const FINAL = 0x80;
/** Set in the second byte if a mask follows the header. */
export const MASKED = 0x80;
export const MASK_BYTES = 4;

// In place of a length, these say how many bytes of length follow.
const TWO_BYTES = 126;
const EIGHT_BYTES = 127;

/** The length of the header for a payload, without a mask. */
export const headerLength = (payloadLength: number): number =>
  payloadLength < TWO_BYTES ? 2 : payloadLength < 65_536 ? 4 : 10;

/** Writes the header of a frame that holds one whole message. Returns the offset after it. */
export function writeHeader(
  target: Buffer,
  offset: number,
  payloadLength: number,
  opcode: number = Opcode.binary,
): number {
  const length = headerLength(payloadLength);
  target[offset] = FINAL | opcode;
  target[offset + 1] = length === 2 ? payloadLength : length === 4 ? TWO_BYTES : EIGHT_BYTES;
  if (length === 4) target.writeUInt16BE(payloadLength, offset + 2);
  if (length === 10) target.writeBigUInt64BE(BigInt(payloadLength), offset + 2);
  return offset + length;
}

/** The length of the header at `offset`, without a mask. Its first two bytes must be there. */
export function announcedHeaderLength(bytes: Uint8Array, offset: number): number {
  const short = bytes[offset + 1] & ~MASKED;
  return short < TWO_BYTES ? 2 : short === TWO_BYTES ? 4 : 10;
}

/** The length of the payload that the header at `offset` announces. Beyond 2^53 it is rounded. */
export function payloadLength(bytes: Uint8Array, offset: number): number {
  const short = bytes[offset + 1] & ~MASKED;
  if (short < TWO_BYTES) return short;
  const end = offset + announcedHeaderLength(bytes, offset);
  let length = 0;
  for (let at = offset + 2; at < end; at++) length = length * 256 + bytes[at];
  return length;
}

/** Masks or unmasks the payload at `[start, end)` in place, with the four bytes before it. */
export function applyMask(frames: DataView, start: number, end: number): void {
  const mask = frames.getInt32(start - MASK_BYTES, true);
  let at = start;
  for (; at + 4 <= end; at += 4) frames.setInt32(at, frames.getInt32(at, true) ^ mask, true);
  for (let shift = 0; at < end; at++, shift += 8) frames.setUint8(at, frames.getUint8(at) ^ (mask >> shift));
}
