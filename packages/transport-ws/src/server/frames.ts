import { deflateSync } from "node:zlib";
import { COMPRESSED, MessageType, TOPIC_HEADER_BYTES, writeTopicHeader } from "@effuse/protocol";
import type { Outgoing } from "@effuse/protocol/server";
import { headerLength, writeHeader } from "../frame-header.js";

// The server writes WebSocket frames (RFC 6455) itself. Its frames are unmasked, so one frame can serve
// every subscriber, and many frames can share one write.

/** A frame with its header written, and room for `length` bytes at its end. */
function emptyFrame(length: number): Buffer {
  const frame = Buffer.allocUnsafe(headerLength(length) + length);
  writeHeader(frame, 0, length);
  return frame;
}

export function frameMessage(message: Uint8Array): Uint8Array {
  const frame = emptyFrame(message.length);
  frame.set(message, frame.length - message.length);
  return frame;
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

/** The frame for a message. It is made once, and kept on the message for the other sessions. */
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
