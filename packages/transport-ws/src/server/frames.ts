import type { Outgoing } from "@effuse/host";
import { COMPRESSED, MessageType, TOPIC_HEADER_BYTES, writeTopicHeader } from "@effuse/protocol";
import { announcedHeaderLength, headerLength, payloadLength, writeHeader } from "../websocket/header.js";
import type { Compressor } from "./compressor.js";

// The server writes WebSocket frames (RFC 6455) itself. Its frames are unmasked, so one frame can serve
// every subscriber, and many frames can share one write.

/** A frame with its header written, and room for `length` bytes at its end. */
function emptyFrame(length: number, opcode?: number): Buffer {
  const frame = Buffer.allocUnsafe(headerLength(length) + length);
  writeHeader(frame, 0, length, opcode);
  return frame;
}

export function frameMessage(message: Uint8Array, opcode?: number): Uint8Array {
  const frame = emptyFrame(message.length, opcode);
  frame.set(message, frame.length - message.length);
  return frame;
}

/** The frames for `messages[from, to)` in one buffer. It suits those that only one session is sent. */
export function frameTogether(messages: readonly Outgoing[], from: number, to: number): Uint8Array {
  let bytes = 0;
  for (let index = from; index < to; index++)
    bytes += headerLength(messages[index].size) + messages[index].size;
  const frames = Buffer.allocUnsafe(bytes);
  for (let index = from, offset = 0; index < to; index++) {
    const { body, size } = messages[index];
    offset = writeHeader(frames, offset, size);
    frames.set(body, offset);
    offset += size;
  }
  return frames;
}

/** What follows the first `count` frames in some pieces, each of which holds whole frames. */
export function skipFrames(pieces: readonly Uint8Array[], count: number): Uint8Array[] {
  let index = 0;
  let offset = 0;
  for (let left = count; left > 0; left--) {
    offset += announcedHeaderLength(pieces[index], offset) + payloadLength(pieces[index], offset);
    if (offset === pieces[index].length) [index, offset] = [index + 1, 0];
  }
  return pieces.slice(index).map((piece, place) => (place === 0 ? piece.subarray(offset) : piece));
}

export function isUpdateFrame(frame: Uint8Array): boolean {
  const type = frame[announcedHeaderLength(frame, 0)] & ~COMPRESSED;
  return type === MessageType.topicValue || type === MessageType.topicDelta;
}

function frameUpdate({ kind, topic }: Outgoing, payload: Uint8Array, encoding: number): Uint8Array {
  const frame = emptyFrame(TOPIC_HEADER_BYTES + payload.length);
  const payloadAt = frame.length - payload.length;
  const type = kind === "value" ? MessageType.topicValue : MessageType.topicDelta;
  writeTopicHeader(frame, payloadAt - TOPIC_HEADER_BYTES, type | encoding, topic?.id ?? 0);
  frame.set(payload, payloadAt);
  return frame;
}

/**
 * The frame for a topic's message. It is made once, and kept on the message for the other sessions. There is a
 * `compressor` only for a session that can inflate.
 */
export function frameOf(message: Outgoing, compressor: Compressor | undefined): Uint8Array {
  const { body, topic } = message;
  if (compressor) {
    if (message.compressedFrame) return message.compressedFrame;
    if (compressor.takes(body) && message.isUpdate && topic?.compressionLevel) {
      const deflated = compressor.deflate(body, topic.compressionLevel);
      message.compressedFrame = deflated
        ? frameUpdate(message, deflated, COMPRESSED)
        : frameOf(message, undefined);
      return message.compressedFrame;
    }
  }
  message.frame ??= message.isUpdate ? frameUpdate(message, body, 0) : frameMessage(body);
  return message.frame;
}
