import { textDecoder } from "@effuse/errors";

// Up to this size, building ASCII text by hand beats a call into the runtime.
const SHORT = 40;
const KEY_SLOTS = 1024;

const utf8 = /* @__PURE__ */ textDecoder("utf-8", { ignoreBOM: true });
// Node's own decoder gives the same text without a view being made first.
type Slice = (this: Uint8Array, start: number, end: number) => string;
const utf8Slice = /* @__PURE__ */ (() =>
  (globalThis as { Buffer?: { prototype: { utf8Slice?: Slice } } }).Buffer?.prototype.utf8Slice)();
const codesByLength: number[][] = [];
const recentKeys: string[] = /* @__PURE__ */ Array.from({ length: KEY_SLOTS }, () => "");

/** The text of `bytes[start, end)`. Malformed UTF-8 reads as U+FFFD, and a leading U+FEFF is kept. */
export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT) {
    codesByLength[length] ??= Array.from({ length }, () => 0);
    const codes = codesByLength[length];
    let allBits = 0;
    for (let index = 0; index < length; index++) {
      codes[index] = bytes[start + index];
      allBits |= codes[index];
    }
    if (allBits < 0x80) return String.fromCharCode(...codes);
  }
  return utf8Slice?.call(bytes, start, end) ?? utf8.decode(bytes.subarray(start, end));
}

/** As `decodeText`, but reuses recent strings: keys repeat, and the engine has already interned those. */
export function decodeKey(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length > SHORT) return decodeText(bytes, start, end);
  let hash = 0;
  let allBits = 0;
  for (let at = start; at < end; at++) {
    hash = (hash * 31 + bytes[at]) & (KEY_SLOTS - 1);
    allBits |= bytes[at];
  }
  if (allBits >= 0x80) return decodeText(bytes, start, end);

  const recent = recentKeys[hash];
  if (recent.length === length) {
    let same = 0;
    while (same < length && recent.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) return recent;
  }
  recentKeys[hash] = decodeText(bytes, start, end);
  return recentKeys[hash];
}
