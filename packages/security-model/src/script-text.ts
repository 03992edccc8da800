import { IllegalArgumentError, InvalidScriptError } from "@effuse/errors";
import { Scanner } from "@effuse/selectors";
import { type Steps, visiting } from "./steps.js";

/** Who is applying a script, and the bounds on it. */
export interface ApplyOptions {
  /** The caller, whom locks bind. The default is the anonymous principal, which holds no lock. */
  readonly principal?: string;
  /** The most characters in the script. The default is 4,194,304. */
  readonly maxLength?: number;
}

export function scanScript(script: string, maxLength = 4 * 1024 * 1024): Scanner {
  if (typeof script !== "string") throw new IllegalArgumentError("A script must be a string");
  if (script.length > maxLength) {
    const message = `it is longer than the limit of ${maxLength} characters`;
    throw new InvalidScriptError([{ message, line: 0, column: 0 }]);
  }
  return new Scanner(script, { comments: true, error: (report) => new InvalidScriptError([report]) });
}

/** A file has no limit on its length, because a store can grow past any one script. */
export function scanFile(file: string): Scanner {
  return scanScript(file?.replace?.(/^\ufeff/, ""), Infinity);
}

/** Reads each of the words in `phrase`. */
export function expectPhrase(scanner: Scanner, phrase: string): void {
  for (const word of phrase.split(" ")) scanner.expect(word);
}

/** Reads a list of strings, without its repeats. One that is left out is empty. */
export function* optionalStrings(scanner: Scanner, what: string): Steps<string[]> {
  return scanner.atList ? [...(yield* strings(scanner, what))] : [];
}

export function* strings(scanner: Scanner, what: string): Steps<Set<string>> {
  const texts = new Set<string>();
  yield* visiting(
    scanner.items(() => scanner.string(what)),
    (text) => texts.add(text),
  );
  return texts;
}

/** Reads the name of a principal, which cannot be the anonymous one. */
export function principalName(scanner: Scanner): string {
  const offset = scanner.offset;
  return scanner.string("a principal") || scanner.fail("a principal's name cannot be empty", offset);
}

/** Writes a name for a message or a log: short, and on one line. */
export const show = (name: string): string =>
  JSON.stringify(name.length > 200 ? `${name.slice(0, 200)}…` : name);
