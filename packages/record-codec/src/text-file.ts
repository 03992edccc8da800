import { IllegalArgumentError, InvalidDataError, textDecoder } from "@effuse/errors";

/**
 * The text of a file that defines a format, without its byte-order mark and with LF line ends. Bytes are read as
 * UTF-8 or UTF-16, whichever they are.
 *
 * @throws InvalidDataError if the file is empty, if the bytes are neither, or if the text is UTF-16 that was read as UTF-8.
 */
export function textOfFile(file: string | Uint8Array): string {
  if (typeof file !== "string" && !ArrayBuffer.isView(file)) {
    throw new IllegalArgumentError(`Expected text or bytes, not ${file === null ? "null" : typeof file}`);
  }
  const text = typeof file === "string" ? file : decodeFile(file);
  if (text.includes("\0"))
    throw new InvalidDataError("The text holds a NUL. Remove it or, if the file is UTF-16, pass it as bytes");
  if (text.trim() === "") throw new InvalidDataError("The file is empty");
  return plainLines(text);
}

/** The encoding of a text file. Such files start with ASCII or a byte-order mark, so the first two bytes tell. */
export function encodingOfFile(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const order = [0xff, 0xfe].indexOf(bytes[0]);
  return (["utf-16le", "utf-16be"] as const)[order < 0 ? [bytes[1], bytes[0]].indexOf(0) : order] ?? "utf-8";
}

/**
 * Every character of a UTF-8 or UTF-16 file, its byte-order mark included.
 *
 * @throws InvalidDataError if the bytes are neither.
 */
export function decodeFile(bytes: Uint8Array): string {
  try {
    return textDecoder(encodingOfFile(bytes), { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new InvalidDataError("The file is neither UTF-8 nor UTF-16. Save it as UTF-8", { cause });
  }
}

/** Makes every line end in LF, and drops byte-order marks, which files that were joined have at the starts of lines. */
export const plainLines = (text: string): string =>
  text.replace(/\r\n?/g, "\n").replace(/(^|\n)\ufeff+/g, "$1");
