import { textDecoder } from "@effuse/errors";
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
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = textDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = textDecoder(encoding).decode(bytes);
    throw notText(source, lenient, lenient.indexOf("\ufffd"));
  }
  // UTF-32 and binary data can pass for either encoding, but not without these.
  if (text.includes("\0")) throw notText(source, text, text.indexOf("\0"));
  // Files that were joined, or saved twice, have further marks at the starts of lines.
  return text.replace(/\r\n?/g, "\n").replace(/(?<=^|\n)\ufeff+/g, "");
}

// The files read here start with an ASCII character, so UTF-16 without a mark shows a zero byte.
function encodingOf([first, second]: Uint8Array): string {
  if (second === 0 || (first === 0xff && second === 0xfe)) return "utf-16le";
  if (first === 0 || (first === 0xfe && second === 0xff)) return "utf-16be";
  return "utf-8";
}

function notText(source: string, text: string, offset: number): ConfigurationError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const column = [...lines[lines.length - 1]].length + 1;
  return new ConfigurationError(
    `${source}, line ${lines.length}, column ${column}: this is not UTF-8 or UTF-16 text; save the file as UTF-8`,
  );
}
