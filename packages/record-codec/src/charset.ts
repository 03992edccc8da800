import { IllegalArgumentError, type TextReader, textDecoder, textEncoder } from "@effuse/errors";

/** Turns the text of one field into bytes and back. Supply one for a character set that is not built in. */
export interface Charset {
  /** Should throw for text that the character set cannot hold. */
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

function decoderFor(name: string): Charset["decode"] {
  let decoder: TextReader;
  try {
    decoder = textDecoder(name, { ignoreBOM: true });
  } catch (cause) {
    throw new IllegalArgumentError(`"${name}" is not a character set that this runtime knows`, { cause });
  }
  // Unless asked to stream, some Node releases read windows-1252 as ISO-8859-1.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Finds the one or two bytes of each character by decoding them all, since runtimes only encode UTF-8. */
function invert(decode: Charset["decode"]): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const [character, extra] = decode(Uint8Array.from(bytes));
    if (!character || extra || character === "\ufffd") return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  const leads = [...Array(256).keys()].filter((byte) => !learn(byte));
  for (const lead of leads) {
    // Trail bytes start at 0x40 in every double-byte character set.
    for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  return table;
}

function tableCharset(name: string, decode: Charset["decode"]): Charset {
  let table: Map<string, number[]> | undefined;
  const bytesOf = (character: string): number[] => {
    table ??= invert(decode);
    const bytes = table.get(character);
    if (!bytes) throw new IllegalArgumentError(`Cannot write ${JSON.stringify(character)} in ${name}`);
    return bytes;
  };
  return { decode, encode: (text) => Uint8Array.from([...text].flatMap(bytesOf)) };
}

/** A character set whose bytes, up to `highest`, are the code points themselves. */
function directCharset(name: string, highest: number): Charset {
  return tableCharset(name, (bytes) =>
    Array.from(bytes, (byte) => (byte > highest ? "\ufffd" : String.fromCharCode(byte))).join(""),
  );
}

function utf16(order: "le" | "be"): Charset {
  return {
    decode: decoderFor(`utf-16${order}`),
    encode(text) {
      const units = new DataView(new ArrayBuffer(text.length * 2));
      for (let at = 0; at < text.length; at++) units.setUint16(at * 2, text.charCodeAt(at), order === "le");
      return new Uint8Array(units.buffer);
    },
  };
}

/** UTF-16 with a byte order mark in each field, and big-endian without one. */
function markedUtf16(): Charset {
  const big = utf16("be");
  const little = utf16("le");
  return {
    encode: (text) => big.encode(`\ufeff${text}`),
    decode: (bytes) =>
      (bytes[0] === 0xff && bytes[1] === 0xfe ? little : big).decode(bytes).replace(/^\ufeff/, ""),
  };
}

function charsetNamed(name: string): Charset {
  // TextDecoder takes these three names to mean windows-1252 and little-endian, which Java and .NET peers do not.
  if (/^(iso[-_]?8859[-_]?1|latin-?1|l1)$/.test(name)) return directCharset(name, 0xff);
  if (/^(us-)?ascii$/.test(name)) return directCharset(name, 0x7f);
  if (name === "utf-16") return markedUtf16();
  if (name === "utf-16le") return utf16("le");
  if (name === "utf-16be") return utf16("be");
  if (!/^utf-?8$/.test(name)) return tableCharset(name, decoderFor(name));
  const encoder = textEncoder();
  const decoder = textDecoder(name, { ignoreBOM: true });
  return { encode: (text) => encoder.encode(text), decode: (bytes) => decoder.decode(bytes) };
}

const known = /* @__PURE__ */ new Map<string, Charset>();

/** Looks up a character set by name, or checks one that the caller made. */
export function toCharset(charset: string | Charset): Charset {
  if (typeof charset === "string") {
    const name = charset.trim().toLowerCase();
    const found = known.get(name) ?? charsetNamed(name);
    known.set(name, found);
    return found;
  }
  if (typeof charset?.encode === "function" && typeof charset.decode === "function") return charset;
  throw new IllegalArgumentError("A character set must be a name, or an object with encode and decode");
}
