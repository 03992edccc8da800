import { styleText } from "node:util";
import { printable } from "../../printable.js";
import { badInput, Exit, note } from "./failure.js";

/** Makes the command end quietly when its reader has seen enough, as `head` does. */
export function endWithOutput(): void {
  process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code !== "EPIPE") note(`Cannot write the output: ${message}`);
    process.exit(code === "EPIPE" ? undefined : Exit.failed);
  });
}

/** Writes lines that are already safe for a terminal. */
export function write(lines: string): void {
  process.stdout.write(`${lines}\n`);
}

/** Writes one line, whatever the text holds. */
export function print(text: string): void {
  write(printable(text));
}

/** Writes exactly these bytes, unless that would be to a terminal. */
export function writeRaw(data: string | Uint8Array): void {
  if (process.stdout.isTTY)
    throw badInput("--raw does not write to a terminal", "Send the output to a file or a program.");
  process.stdout.write(data);
}

/** Text that is safe for a terminal and, on one that has colours, styled. */
export function styled(style: "bold" | "dim" | "cyan", text: string): string {
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  return coloured ? styleText(style, printable(text)) : printable(text);
}

/** Writes rows in columns, under the first row as a heading. */
export function printTable(rows: string[][]): void {
  const safe = rows.map((row) => row.map(printable));
  const widths = safe[0].map((_, column) =>
    safe.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  for (const [index, row] of safe.entries()) {
    const line = row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd();
    write(index === 0 ? styled("bold", line) : line);
  }
}
