import { sharedWriter } from "./codec/codec.js";
import type { Service } from "./service.js";

/** The first byte of a message. One binary WebSocket message is exactly one protocol message. */
export const MessageType = {
  request: 0,
  topicValue: 4,
  topicDelta: 5,
  response: 6,
  error: 7,
  abort: 28,
  close: 29,
} as const;

/** Set in the first byte of a topic message whose payload is a zlib stream. */
export const COMPRESSED = 0x80;

/** A topic message starts with its type and a big-endian topic id. */
export const TOPIC_HEADER_BYTES = 5;

/** The conversation id of a request that gets no answer. */
export const ONE_WAY = 0;

/** A message's place in a backlog. Within one priority, order holds. */
export type Priority = "low" | "default" | "high";

export function encodeRequest<Request>(service: Service<Request>, cid: number, body: Request): Uint8Array {
  const output = sharedWriter.begin();
  output.u8(MessageType.request);
  output.v32(service.id);
  output.v64(cid);
  service.request.write(output, body);
  return output.finish();
}

export function encodeResponse<Response>(
  service: Service<unknown, Response>,
  cid: number,
  body: Response,
): Uint8Array {
  const output = sharedWriter.begin();
  output.u8(MessageType.response);
  output.v64(cid);
  service.response.write(output, body);
  return output.finish();
}

export function encodeError(cid: number, id: number, text: string): Uint8Array {
  const output = sharedWriter.begin();
  output.u8(MessageType.error);
  output.v64(cid);
  output.text(text);
  output.v32(id);
  return output.finish();
}

/** Writes a topic message's header into `target`; the payload goes straight after it. */
export function writeTopicHeader(target: Uint8Array, offset: number, type: number, topicId: number): void {
  target[offset] = type;
  target[offset + 1] = topicId >>> 24;
  target[offset + 2] = topicId >>> 16;
  target[offset + 3] = topicId >>> 8;
  target[offset + 4] = topicId;
}

export function topicIdOf(message: Uint8Array): number {
  return (message[1] << 24) | (message[2] << 16) | (message[3] << 8) | message[4];
}
