import { textEncoder } from "@effuse/errors";

/** The most that a frame or a message's data may hold unless told otherwise: the server's default limit. */
export const DEFAULT_MAX_LENGTH = 16 * 1024 * 1024;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

const encoder = /* @__PURE__ */ textEncoder();

export const utf8 = (text: string): Uint8Array => encoder.encode(text);

/** Unlike `instanceof`, this also knows arrays from another realm. */
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}

/** Views of the stretches between occurrences of `separator`. */
export function split(bytes: Uint8Array, separator: number): Uint8Array[] {
  const parts = [];
  let start = 0;
  for (let end = bytes.indexOf(separator); end >= 0; end = bytes.indexOf(separator, start)) {
    parts.push(bytes.subarray(start, end));
    start = end + 1;
  }
  parts.push(bytes.subarray(start));
  return parts;
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return Math.sign(a[at] - b[at]);
  return Math.sign(a.length - b.length);
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** One character for each byte, which is the form that `btoa` takes. */
export function binaryText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** Bytes that grow at the end, in amortised constant time. */
export class GrowingBytes {
  #array = NO_BYTES;
  length = 0;

  append(bytes: Uint8Array): void {
    const end = this.length + bytes.length;
    if (end > this.#array.length) {
      const larger = new Uint8Array(Math.max(end, this.#array.length * 2));
      larger.set(this.view());
      this.#array = larger;
    }
    this.#array.set(bytes, this.length);
    this.length = end;
  }

  /** Writes over the bytes from `offset` on, growing if there are too few. */
  overwrite(offset: number, bytes: Uint8Array): void {
    const within = this.length - offset;
    this.#array.set(bytes.subarray(0, within), offset);
    this.append(bytes.subarray(within));
  }

  view(): Uint8Array {
    return this.#array.subarray(0, this.length);
  }
}
