import { IllegalArgumentError } from "@effuse/errors";
import type { Codec } from "./codec.js";
import type { Reader } from "./reader.js";

/** Whether text is a session id: two groups of 16 hex digits, the server's and the session's own. */
export function isSessionId(text: string): boolean {
  return /^[\da-f]{16}-[\da-f]{16}$/i.test(text);
}

// Every relayed message carries an id, so these work on character codes and make no strings on the way.

const SECOND_HALF = 17;
const codes = /* @__PURE__ */ Array.from({ length: 33 }, () => 0x2d);

function spellWord(word: number, at: number): void {
  for (let shift = 28; shift >= 0; shift -= 4)
    codes[at++] = "0123456789abcdef".charCodeAt((word >>> shift) & 15);
}

function readHalf(input: Reader, at: number): void {
  spellWord(input.varint(), at + 8);
  spellWord(input.high, at);
}

function wordAt(id: string, at: number): number {
  let word = 0;
  for (const end = at + 8; at < end; at++) {
    // A letter of either case has bit 6 set, and its low bits count from 1.
    const code = id.charCodeAt(at);
    word = (word << 4) | ((code & 15) + 9 * (code >> 6));
  }
  return word;
}

/** Session ids are text everywhere but on the wire. */
export const sessionId: Codec<string> = {
  write(output, id) {
    if (!isSessionId(id)) throw new IllegalArgumentError(`${JSON.stringify(id)} is not a session id`);
    output.varint(wordAt(id, 8), wordAt(id, 0));
    output.varint(wordAt(id, SECOND_HALF + 8), wordAt(id, SECOND_HALF));
  },
  read(input) {
    readHalf(input, 0);
    readHalf(input, SECOND_HALF);
    return String.fromCharCode(...codes);
  },
};
