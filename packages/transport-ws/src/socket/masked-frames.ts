import { headerLength, writeHeader } from "../frame-header.js";

const MASK_BYTES = 4;
const MASKED = 0x80;

// Masks must be unpredictable (RFC 6455), and asking the system for four bytes at a time is slow.
const masks = new Uint8Array(4096);
let masksUsed = masks.length;

/** A client's frames for some messages, in one buffer. A `send` of `ws` for each costs more. */
export function maskedFrames(messages: readonly Uint8Array[]): Buffer {
  const frames = Buffer.allocUnsafe(
    messages.reduce((sum, { length }) => sum + headerLength(length) + MASK_BYTES + length, 0),
  );
  let offset = 0;
  for (const message of messages) {
    if (masksUsed === masks.length) {
      crypto.getRandomValues(masks);
      masksUsed = 0;
    }
    writeHeader(frames, offset, message.length);
    frames[offset + 1] |= MASKED;
    offset += headerLength(message.length);
    for (let index = 0; index < MASK_BYTES; index++) frames[offset++] = masks[masksUsed + index];
    for (let index = 0; index < message.length; index++)
      frames[offset++] = message[index] ^ masks[masksUsed + (index & 3)];
    masksUsed += MASK_BYTES;
  }
  return frames;
}
