import { deflateSync } from "node:zlib";
import type { Outgoing } from "@effuse/host";
import { COMPRESSED, MessageType, TOPIC_HEADER_BYTES, writeTopicHeader } from "@effuse/protocol";
import { announcedHeaderLength, headerLength, payloadLength, writeHeader } from "../websocket/header.js";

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

function frameUpdate({ kind, topic }: Outgoing, payload: Uint8Array, encoding: number): Uint8Array {
  const frame = emptyFrame(TOPIC_HEADER_BYTES + payload.length);
  const payloadAt = frame.length - payload.length;
  const type = kind === "value" ? MessageType.topicValue : MessageType.topicDelta;
  writeTopicHeader(frame, payloadAt - TOPIC_HEADER_BYTES, type | encoding, topic?.id ?? 0);
  frame.set(payload, payloadAt);
  return frame;
}

// Below the first size, zlib's fixed cost outweighs the saving. Above the second, it stalls every session.
const COMPRESS_FROM_BYTES = 2048;
const COMPRESS_UP_TO_BYTES = 1024 * 1024;
const SAMPLE_BYTES = 4096;

function deflateIfWorthwhile(payload: Uint8Array, level: number): Uint8Array | undefined {
  // A sample spares large payloads that are already dense, such as images.
  if (payload.length > 4 * SAMPLE_BYTES && !deflateIfWorthwhile(payload.subarray(0, SAMPLE_BYTES), 1))
    return undefined;
  const deflated = deflateSync(payload, { level });
  return deflated.length < payload.length * 0.9 ? deflated : undefined;
}

/** The frame for a topic's message. It is made once, and kept on the message for the other sessions. */
export function frameOf(message: Outgoing, canInflate: boolean): Uint8Array {
  const { body, topic } = message;
  const mayCompress = canInflate && body.length >= COMPRESS_FROM_BYTES && body.length <= COMPRESS_UP_TO_BYTES;
  if (mayCompress && message.isUpdate && topic?.compressionLevel) {
    if (!message.compressedFrame) {
      const deflated = deflateIfWorthwhile(body, topic.compressionLevel);
      message.compressedFrame = deflated
        ? frameUpdate(message, deflated, COMPRESSED)
        : frameOf(message, false);
    }
    return message.compressedFrame;
  }
  message.frame ??= message.isUpdate ? frameUpdate(message, body, 0) : frameMessage(body);
  return message.frame;
}
