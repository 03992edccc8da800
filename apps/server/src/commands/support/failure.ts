import { EffuseError } from "@effuse/errors";
import { CommanderError } from "commander";
import { printable, printableLines } from "../../printable.js";

/** The exit codes other than 0, which scripts rely on. */
export const Exit = {
  failed: 1,
  badInput: 2,
  unreachable: 3,
  denied: 4,
  notFound: 5,
  timedOut: 6,
  notGranted: 7,
  interrupted: 130,
} as const;

/** Ends a command. The advice says what to do about it. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
    readonly advice?: string,
  ) {
    super(message);
  }
}

export const badInput = (message: string, advice?: string): Failure =>
  new Failure(Exit.badInput, message, advice);

/** Runs something that reads the user's input, so that whatever it refuses is bad input. */
export function readingInput<T>(read: () => T, advice?: string): T {
  try {
    return read();
  } catch (error) {
    const lacksAdvice = error instanceof EffuseError || (error instanceof Failure && !error.advice);
    throw lacksAdvice ? badInput(error.message, advice) : error;
  }
}

const outcomes = new Map<string, [exitCode: number, advice?: string]>([
  ["ACCESS_DENIED", [Exit.denied, "Use --principal to sign in as someone who has that permission."]],
  ["SESSION_CLOSED", [Exit.unreachable, "A change that was under way may have been made."]],
  ["REQUEST_TIME_OUT", [Exit.timedOut, "The request may still be carried out. --timeout sets the wait."]],
  ["UNHANDLED_MESSAGE", [Exit.notFound, "Check the path, and that whoever should answer is connected."]],
  ["NO_SUCH_SESSION", [Exit.notFound, "`effuse sessions` lists those that are open."]],
  ["NO_SUCH_TOPIC", [Exit.notFound]],
  ["EXISTS_MISMATCH", [Exit.failed, "A topic's properties are fixed: leave them out, or remove it first."]],
  ["ILLEGAL_ARGUMENT", [Exit.badInput]],
  ["INVALID_FILTER", [Exit.badInput, `A filter looks like: '$Principal is "ann"'`]],
  ["INVALID_PATH", [Exit.badInput]],
  ["INVALID_TOPIC_PATH", [Exit.badInput]],
  ["INVALID_TOPIC_SPECIFICATION", [Exit.badInput]],
]);

/** Tells the person something, on standard error. */
export function note(text: string): void {
  process.stderr.write(`effuse: ${printable(text)}\n`);
}

/** Says what went wrong, and gives the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has already written its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : Exit.badInput;
  if (!(error instanceof Failure || error instanceof EffuseError)) {
    process.stderr.write(`${printableLines(String((error as Error)?.stack ?? error))}\n`);
    return Exit.failed;
  }
  const [exitCode, advice] =
    error instanceof Failure ? [error.exitCode, error.advice] : (outcomes.get(error.code) ?? [Exit.failed]);
  note(error.message);
  if (advice) process.stderr.write(`${printable(advice)}\n`);
  return exitCode;
}
