import { IllegalArgumentError } from "@effuse/errors";
import type { Codec } from "./codec.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

const BYTE_AS_HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, "0"),
);

/** Whether text is a session id: two groups of 16 hex digits, the server's and the session's own. */
export function isSessionId(text: string): boolean {
  return /^[\da-f]{16}-[\da-f]{16}$/i.test(text);
}

const wordAsHex = (word: number): string =>
  BYTE_AS_HEX[word >>> 24] +
  BYTE_AS_HEX[(word >>> 16) & 255] +
  BYTE_AS_HEX[(word >>> 8) & 255] +
  BYTE_AS_HEX[word & 255];

function readHalf(input: Reader): string {
  const low = input.varint();
  return wordAsHex(input.high) + wordAsHex(low);
}

function writeHalf(output: Writer, id: string, at: number): void {
  const word = (from: number): number => Number.parseInt(id.slice(from, from + 8), 16) | 0;
  output.varint(word(at + 8), word(at));
}

/** Session ids are text everywhere but on the wire. */
export const sessionId: Codec<string> = {
  write(output, id) {
    if (!isSessionId(id)) throw new IllegalArgumentError(`${JSON.stringify(id)} is not a session id`);
    writeHalf(output, id, 0);
    writeHalf(output, id, 17);
  },
  read: (input) => `${readHalf(input)}-${readHalf(input)}`,
};
