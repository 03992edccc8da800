import { openSync } from "node:fs";
import { createInterface } from "node:readline";
import { ReadStream } from "node:tty";
import { printable } from "../../printable.js";
import { badInput, Exit, Failure } from "./failure.js";

// Standard input may have carried a value and ended. The person is then still at the terminal.
function keyboard(): ReadStream | undefined {
  if (process.stdin.isTTY && process.stdin.readable) return process.stdin;
  try {
    return process.stdin.isTTY || process.stderr.isTTY
      ? new ReadStream(openSync("/dev/tty", "r"))
      : undefined;
  } catch {
    return undefined;
  }
}

function prompt(input: ReadStream, question: string): Promise<string> {
  // With no output it echoes nothing. It comes first, so that echo is off by the time the question shows.
  const reader = createInterface({ input, terminal: true, historySize: 0 });
  process.stderr.write(question);
  return new Promise<string>((resolve, reject) => {
    reader.once("line", resolve);
    reader.once("close", () => reject(new Failure(Exit.interrupted, "No password was given")));
  }).finally(() => {
    reader.close();
    if (input !== process.stdin) input.destroy();
    process.stderr.write("\n");
  });
}

/** The password from `EFFUSE_PASSWORD`, or else from the person at the terminal. */
export async function passwordOf(principal: string): Promise<string> {
  const { EFFUSE_PASSWORD } = process.env;
  if (EFFUSE_PASSWORD !== undefined) return EFFUSE_PASSWORD;
  const input = keyboard();
  if (input) return prompt(input, `Password for ${printable(principal)}: `);
  throw badInput(`${principal} needs a password, and there is no terminal to ask at`, "Set EFFUSE_PASSWORD.");
}
