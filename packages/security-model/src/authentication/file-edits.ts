import { quote } from "@effuse/selectors";
import { scanFile } from "../script-text.js";
import { finishWaiting } from "../steps.js";
import { readingAuthenticationCommands } from "./commands.js";
import type { AuthenticationState } from "./state.js";

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\w+/sy;

/** The edits, in order, that leave a file with no password in it and with the hashes of `state`. */
export async function editsOfFile(state: AuthenticationState, file: string): Promise<TextEdit[]> {
  const { hasher, patterns, principals } = state;
  const scanner = scanFile(file);
  const commands = await finishWaiting(readingAuthenticationCommands(scanner, patterns, hasher));
  // The scanner is not given the byte-order mark.
  const mark = file.startsWith("\ufeff") ? 1 : 0;

  // One token at a time, since there may be a comment between any two.
  function replacing(offset: number, text: string): TextEdit {
    TOKEN.lastIndex = offset + mark;
    TOKEN.test(file);
    return { start: offset + mark, end: TOKEN.lastIndex, text };
  }

  const edits: TextEdit[] = [];
  const settled = new Set<string>();
  // Backwards, because it is a principal's last password that counts.
  for (const command of commands.reverse()) {
    if (command.kind === "verify") edits.push(...command.tokens.map((offset) => replacing(offset, "")));
    if (command.kind === "remove") settled.add(command.name);
    if (command.kind !== "add" && command.kind !== "change") continue;
    const { secret } = command.kind === "add" ? command.principal : command.change;
    if (secret === undefined) continue;
    const current = settled.has(command.name) ? undefined : principals.get(command.name)?.secret;
    settled.add(command.name);
    const secretAt = command.secretAt as number;
    if (typeof secret !== "string")
      edits.push(replacing(secretAt, `encrypted ${quote(current ?? (await hasher.hash(secret.password)))}`));
    else if (current !== undefined && current !== secret) edits.push(replacing(secretAt, quote(current)));
  }
  return edits.sort((one, other) => one.start - other.start);
}
