import { buffer } from "node:stream/consumers";
import { readSettingFile } from "../../options/read-file.js";
import { decodeText } from "../../text-file.js";
import { badInput, note, readingInput } from "./failure.js";

/** What the user gave: an argument's text, or the bytes of a file or of standard input. */
export interface Input {
  /** Its name in an error. */
  readonly source: string;
  readonly content: string | Uint8Array;
}

const STANDARD_INPUT = "Standard input";

/** Reads a file, or standard input for `-`. `what` completes "Cannot read the …". */
export async function readInput(what: string, file: string): Promise<Input> {
  if (file !== "-") return { source: file, content: readingInput(() => readSettingFile(what, file)) };
  if (process.stdin.isTTY) note("Reading standard input; Ctrl-D ends it");
  return { source: STANDARD_INPUT, content: await buffer(process.stdin) };
}

/** The value from the argument, the file or a pipe. No bytes, which a failed program leaves, are no value. */
export async function valueInput(
  argument: string | undefined,
  file: string | undefined,
): Promise<Input | undefined> {
  if (argument !== undefined && file !== undefined) throw badInput("Give a value or --file, not both");
  if (argument !== undefined && argument !== "-") return { source: "The value", content: argument };
  if (argument === undefined && file === undefined && process.stdin.isTTY) return undefined;
  const input = await readInput("value file", file ?? "-");
  if (input.content.length > 0) return input;
  if (input.source === STANDARD_INPUT) return undefined;
  throw badInput(`${file} is empty`, "For an empty value, give '' as the argument.");
}

/** The input as text. The line ending that editors and `echo` put last is not part of it. */
export function textOf({ source, content }: Input, advice?: string): string {
  if (typeof content === "string") return content;
  return readingInput(() => decodeText(content, source), advice).replace(/\n$/, "");
}
