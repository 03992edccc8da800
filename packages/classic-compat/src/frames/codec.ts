import { IllegalArgumentError, InvalidDataError, textDecoder, UnsupportedError } from "@effuse/errors";
import { FIELD_DELIMITER_STRING, RECORD_DELIMITER } from "@effuse/record-codec";
import { concat, isBytes, NO_BYTES, split, utf8 } from "../bytes.js";
import { oneOf } from "../errors.js";
import type { TopicAliasMap } from "./aliases.js";
import { APPLIED, MessageEncoding, refuseEncryption, VENDOR_APPLIED } from "./encodings.js";
import { type Frame, type FrameInput, type Framing, listHeaders, parseHeaders } from "./frame.js";
import { layouts, MESSAGE_SEPARATOR, MessageType } from "./types.js";

/** The length, type and encoding that start a DPT frame. */
export const DPT_PREFIX_LENGTH = 6;

const FRAGMENT = 0x40;
const ENCODING_BYTES = [0, 1, 2, 3, APPLIED + 2, APPLIED + 3];
const strictUtf8 = /* @__PURE__ */ textDecoder("utf-8", { fatal: true, ignoreBOM: true });

export const declaredLength = (bytes: Uint8Array): number =>
  new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);

const isDpt = (framing: Framing): boolean => oneOf("The framing", framing, ["dpt", "ws"]) === "dpt";

function checkKind(
  type: number,
  encoding: number,
  body: Uint8Array,
  Fault: new (text: string) => Error,
): void {
  if (encoding === VENDOR_APPLIED + MessageEncoding.ENCRYPTED) refuseEncryption();
  if (encoding === VENDOR_APPLIED + 2 || encoding === VENDOR_APPLIED + 3) {
    throw new UnsupportedError(
      `Encoding 0x${encoding.toString(16)} is the vendor's, whose format is not public`,
    );
  }
  if (layouts[type - FRAGMENT]) throw new UnsupportedError("Fragments of large messages are not supported");
  const layout = typeof type === "number" ? layouts[type] : undefined;
  if (!layout) throw new Fault(`${type} is not a Classic message type`);
  if (!ENCODING_BYTES.includes(encoding)) throw new Fault(`${encoding} is not a Classic encoding`);
  if (body.length > 0 && !layout.body) throw new Fault(`A frame of type ${type} cannot have a body`);
}

function splitHeaders(bytes: Uint8Array): string[] {
  try {
    return strictUtf8.decode(bytes).split(FIELD_DELIMITER_STRING);
  } catch (cause) {
    throw new InvalidDataError("The frame's headers are not UTF-8", { cause });
  }
}

/** Resolves an alias that stands alone, learns one that comes with its topic, and forgets a removed topic's. */
function track(frame: Frame, aliases: TopicAliasMap): void {
  if (frame.alias !== null) {
    if (frame.topic === null) frame.topic = aliases.topicOf(frame.alias);
    else aliases.bind(frame.alias, frame.topic);
  }
  if (frame.type === MessageType.TOPIC_STATUS && frame.headers[0] === "R" && frame.topic !== null) {
    aliases.forget(frame.topic);
  }
}

/**
 * Reads one whole frame. The result shares no memory with `bytes`.
 *
 * @param aliases - The connection's aliases, which this resolves and keeps up to date.
 * @throws InvalidDataError for malformed bytes, and UnsupportedError for fragments and the vendor's encodings.
 */
export function decodeFrame(bytes: Uint8Array, framing: Framing, aliases?: TopicAliasMap): Frame {
  if (!isBytes(bytes)) throw new IllegalArgumentError("A frame must be a Uint8Array");
  const dpt = isDpt(framing);
  const start = dpt ? DPT_PREFIX_LENGTH : 1;
  if (bytes.length < start) throw new InvalidDataError(`${bytes.length} bytes are too few for a frame`);
  if (dpt && declaredLength(bytes) !== bytes.length) {
    throw new InvalidDataError(
      `The frame gives its length as ${declaredLength(bytes)}, but has ${bytes.length} bytes`,
    );
  }
  const [type, encoding] = dpt ? bytes.subarray(4) : [bytes[0], 0];
  const end = bytes.indexOf(RECORD_DELIMITER, start);
  const terminated = end >= 0;
  const body = terminated ? new Uint8Array(bytes.subarray(end + 1)) : NO_BYTES;
  checkKind(type, encoding, body, InvalidDataError);

  const headers =
    bytes.length > start ? splitHeaders(bytes.subarray(start, terminated ? end : undefined)) : [];
  const frame = { type, encoding, ...parseHeaders(type, headers), terminated, body };
  if (aliases) track(frame, aliases);
  return frame;
}

/** Writes a frame. Any frame that {@link decodeFrame} gave comes back as the bytes that it was read from. */
export function encodeFrame(frame: FrameInput, framing: Framing): Uint8Array {
  const { type, encoding = 0, body = NO_BYTES }: FrameInput = frame ?? {};
  if (!isBytes(body)) throw new IllegalArgumentError("A frame's body must be a Uint8Array");
  checkKind(type, encoding, body, IllegalArgumentError);
  const dpt = isDpt(framing);
  if (!dpt && encoding > APPLIED) {
    throw new IllegalArgumentError("A WebSocket frame has no encoding byte, so its body cannot be encoded");
  }
  const headers = listHeaders(frame);
  const terminated = body.length > 0 || (frame.terminated ?? headers.length > 0);
  const bytes = concat([
    dpt ? Uint8Array.of(0, 0, 0, 0, type, encoding) : Uint8Array.of(type),
    utf8(headers.join(FIELD_DELIMITER_STRING)),
    terminated ? Uint8Array.of(RECORD_DELIMITER) : NO_BYTES,
    body,
  ]);
  if (dpt) new DataView(bytes.buffer).setUint32(0, bytes.length);
  return bytes;
}

/** Reads the text that a browser was sent, in which byte 08 separates frames. Not for binary bodies. */
export function decodeBatch(bytes: Uint8Array, aliases?: TopicAliasMap): Frame[] {
  return split(bytes, MESSAGE_SEPARATOR)
    .filter((part) => part.length > 0)
    .map((part) => decodeFrame(part, "ws", aliases));
}
