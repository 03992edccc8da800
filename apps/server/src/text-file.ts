import { textDecoder } from "@effuse/errors";
import { decodeFile, encodingOfFile, plainLines } from "@effuse/record-codec";
import type { TextEdit } from "@effuse/security-model";
import { ConfigurationError } from "./options/config-error.js";
import { readSettingFile } from "./options/read-file.js";

/** Reads a text file that a person saved. `what` completes "Cannot read the …". */
export function readTextFile(what: string, file: string): string {
  return decodeText(readSettingFile(what, file), file);
}

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and makes every line end in `\n`.
 * It does not guess at other encodings. `source` names the bytes in an error.
 */
export function decodeText(bytes: Uint8Array, source: string): string {
  const text = decodeExactly(bytes, source);
  // UTF-32 and binary data can pass for either encoding, but not without these.
  if (text.includes("\0")) throw notText(source, text, text.indexOf("\0"), ", as there is a NUL here");
  return plainLines(text);
}

/** The same, with every character kept as it is. */
export function decodeExactly(bytes: Uint8Array, source: string): string {
  try {
    return decodeFile(bytes);
  } catch {
    const lenient = textDecoder(encodingOfFile(bytes)).decode(bytes);
    throw notText(source, lenient, lenient.indexOf("\ufffd"));
  }
}

/**
 * Edits a file's bytes, and keeps their encoding, marks and line endings. The edits are in order, and their offsets
 * are in `text`, which is what either decoder above gave.
 */
export function editText(bytes: Uint8Array, text: string, edits: readonly TextEdit[]): Buffer {
  const exact = decodeFile(bytes);
  let [at, exactAt] = [0, 0];
  function advanceTo(offset: number): number {
    for (; at < offset; at++) {
      while (exact[exactAt] === "\ufeff" && text[at] !== "\ufeff") exactAt++;
      exactAt += text[at] === "\n" && exact.startsWith("\r\n", exactAt) ? 2 : 1;
    }
    while (exact[exactAt] === "\ufeff" && text[at] !== "\ufeff") exactAt++;
    return exactAt;
  }

  let edited = "";
  for (const { start, end, text: replacement } of edits) {
    edited += exact.slice(exactAt, advanceTo(start)) + replacement;
    advanceTo(end);
  }
  edited += exact.slice(exactAt);
  const encoding = encodingOfFile(bytes);
  const encoded = Buffer.from(edited, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? encoded.swap16() : encoded;
}

/** A fault at an offset in a file's text. Columns count characters, as editors do. */
export function faultIn(
  source: string,
  text: string,
  offset: number,
  problem: string,
  firstLine = 1,
): ConfigurationError {
  const lines = plainLines(text.slice(0, offset)).split("\n");
  const column = [...lines[lines.length - 1]].length + 1;
  return new ConfigurationError(
    `${source}, line ${firstLine + lines.length - 1}, column ${column}: ${problem}`,
  );
}

const notText = (source: string, text: string, offset: number, why = ""): ConfigurationError =>
  faultIn(source, text, offset, `this is not UTF-8 or UTF-16 text${why}; save the file as UTF-8`);
