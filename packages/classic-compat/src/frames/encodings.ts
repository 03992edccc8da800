import { InvalidDataError, UnsupportedError } from "@effuse/errors";
import { deflate, Inflate } from "pako";
import { binaryText, GrowingBytes, utf8 } from "../bytes.js";
import { oneOf } from "../errors.js";

/** How a message's data is asked to travel. `ENCRYPTED` is always refused: use TLS. */
export const MessageEncoding = { NONE: 0, ENCRYPTED: 1, COMPRESSED: 2, BASE64: 3 } as const;
/** One of the values of {@link MessageEncoding}. */
export type MessageEncoding = (typeof MessageEncoding)[keyof typeof MessageEncoding];

/** The bits that say which encodings a receiver can read. Combine them with `|`. */
export const Capabilities = { NONE: 0, ENCRYPTION: 1, COMPRESSION: 2, BASE64: 4, ALL: 7 } as const;

/** Added to an encoding once the vendor's format has been applied. Those formats are not public. */
export const VENDOR_APPLIED = 0x10;
/** Added to an encoding once our format has been applied, so that it is never taken for the vendor's. */
export const APPLIED = 0x20;

export function refuseEncryption(): never {
  throw new UnsupportedError(
    "Classic encryption is not supported, because its cipher is not public. Connect with TLS (secure: true)",
  );
}

export function checkEncoding(encoding: MessageEncoding): MessageEncoding {
  if (encoding === MessageEncoding.ENCRYPTED) refuseEncryption();
  return oneOf("The encoding", encoding, [0, 2, 3]);
}

/** Whether `encoding` is one that changes the data, and a receiver with `capabilities` can undo it. */
export const canRead = (capabilities: number, encoding: MessageEncoding): boolean =>
  encoding !== MessageEncoding.NONE && (capabilities & (1 << (encoding - 1))) !== 0;

export const applyEncoding = (encoding: MessageEncoding, data: Uint8Array): Uint8Array =>
  encoding === MessageEncoding.COMPRESSED ? deflate(data) : utf8(btoa(binaryText(data)));

export function removeEncoding(encoding: MessageEncoding, body: Uint8Array, maxLength: number): Uint8Array {
  if (encoding === MessageEncoding.COMPRESSED) return inflate(body, maxLength);
  try {
    return Uint8Array.from(atob(binaryText(body)), (character) => character.charCodeAt(0));
  } catch (cause) {
    throw new InvalidDataError("The message's data is not base64", { cause });
  }
}

function inflate(body: Uint8Array, maxLength: number): Uint8Array {
  const data = new GrowingBytes();
  // Without windowBits, gzip would be taken too.
  const inflater = new Inflate({ windowBits: 15, chunkSize: 16384 });
  inflater.onData = (chunk) => {
    if (data.length + chunk.length > maxLength) {
      throw new InvalidDataError(`The message's data inflates to more than the limit of ${maxLength} bytes`);
    }
    data.append(chunk);
  };
  inflater.push(body, true);
  if (inflater.err || !inflater.ended) {
    throw new InvalidDataError(
      `The message's data is not a whole zlib stream: ${inflater.msg || "it ends early"}`,
    );
  }
  return data.view();
}
