import { applyMask, headerLength, MASK_BYTES, MASKED, writeHeader } from "../websocket/header.js";

// Masks must be unpredictable (RFC 6455), and asking the system for four bytes at a time is slow.
const masks = new Int32Array(1024);
let masksUsed = masks.length;

function nextMask(): number {
  if (masksUsed === masks.length) {
    crypto.getRandomValues(masks);
    masksUsed = 0;
  }
  return masks[masksUsed++];
}

/** A client's frames for some messages, in one buffer. */
export function maskedFrames(messages: readonly Uint8Array[], opcode?: number): Buffer {
  const frames = Buffer.allocUnsafe(
    messages.reduce((sum, { length }) => sum + headerLength(length) + MASK_BYTES + length, 0),
  );
  const view = new DataView(frames.buffer, frames.byteOffset, frames.length);
  let offset = 0;
  for (const message of messages) {
    const start = writeHeader(frames, offset, message.length, opcode) + MASK_BYTES;
    frames[offset + 1] |= MASKED;
    view.setInt32(start - MASK_BYTES, nextMask());
    frames.set(message, start);
    offset = start + message.length;
    applyMask(view, start, offset);
  }
  return frames;
}
