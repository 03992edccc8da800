import { EffuseError, IllegalArgumentError, InvalidDataError } from "@effuse/errors";
import { type ExpressionLimits, parseSelector, parseSessionFilter, Scanner } from "@effuse/selectors";
import { parseDate } from "./date.js";

/** A state must last `forMs`, and is not looked at for the first `afterMs`. */
export interface Periods {
  readonly forMs: number;
  readonly afterMs: number;
}

export type Subscriptions = Periods & {
  readonly kind: "subscriptions";
  readonly local: boolean;
  readonly below: number;
};
export type NoSession = Periods & {
  readonly kind: "noSession";
  readonly local: boolean;
  readonly expression: string;
};

export type Condition =
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "time"; readonly time: number }
  | { readonly kind: "sessionCloses" }
  | (Periods & { readonly kind: "noUpdates" })
  | Subscriptions
  | NoSession;

/** The meaning of a REMOVAL property. Its filters and selector stay text, since compiled they may be very large. */
export interface Policy {
  readonly condition: Condition;
  /** What goes, if not the topic itself. */
  readonly selector: { readonly expression: string } | undefined;
  /** The parts of the condition that need something counted. */
  readonly subscriptions: Subscriptions | undefined;
  readonly sessions: readonly NoSession[];
  /** The date of its `time after`. */
  readonly time: number | undefined;
}

const STEPS_PER_CHARACTER = 2;
// A step of compiling a pattern takes about twice as long as one of a request's.
const STEPS_PER_COMPILING_STEP = 2;
const UNITS_MS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Throws an IllegalArgumentError that says where the first fault is. */
export function parsePolicy(
  text: string,
  limits: ExpressionLimits & { maxLength: number; maxNesting: number },
): Policy {
  if (text.length > limits.maxLength)
    throw new IllegalArgumentError(
      `it is ${text.length} characters long; maxSelectorBytes is ${limits.maxLength}`,
    );
  limits.work?.spend(STEPS_PER_CHARACTER * text.length);
  const work = { spend: (steps: number) => limits.work?.spend(STEPS_PER_COMPILING_STEP * steps) };
  return read(text, limits.maxNesting, (parse, expression) => parse(expression, { ...limits, work }));
}

/** For text that was accepted before, perhaps under other limits. It compiles nothing, so a commit can afford it. */
export const readAcceptedPolicy = (text: string): Policy => read(text, Infinity, () => {});

/** Throws an EffuseError if a filter or selector is faulty. */
type Check = (parse: (expression: string, limits: ExpressionLimits) => unknown, expression: string) => void;

function read(text: string, maxNesting: number, check: Check): Policy {
  const scanner = new Scanner(text, {
    error: ({ message, line, column }) =>
      new IllegalArgumentError(`${message} at line ${line}, column ${column}`),
  });
  const used = new Set<string>();
  const sessions: NoSession[] = [];
  let subscriptions: Subscriptions | undefined;
  let time: number | undefined;

  function joined(kind: "and" | "or", part: () => Condition): Condition {
    const parts = [part()];
    while (scanner.accept(kind)) parts.push(part());
    return parts.length > 1 ? { kind, parts } : parts[0];
  }

  const anyOf = (depth: number): Condition => joined("or", () => joined("and", () => term(depth)));

  function term(depth: number): Condition {
    const start = scanner.offset;
    if (scanner.accept("(")) {
      if (depth >= maxNesting) scanner.fail(`maxExpressionDepth is ${maxNesting}, and is exceeded`, start);
      const inner = anyOf(depth + 1);
      scanner.expect(")");
      return inner;
    }
    const found = condition();
    const repeatable = found.kind === "noSession" || found.kind === "sessionCloses";
    if (used.has(found.kind) && !repeatable)
      scanner.fail("this kind of condition is used a second time", start);
    used.add(found.kind);
    return found;
  }

  function condition(): Condition {
    if (scanner.accept("time")) {
      scanner.expect("after");
      time = scanner.atString ? quoted("a date", parseDate) : integer();
      return { kind: "time", time };
    }
    if (scanner.accept("this")) {
      scanner.expect("session");
      scanner.expect("closes");
      return { kind: "sessionCloses" };
    }
    if (scanner.accept("no"))
      return scanner.accept("updates") ? { kind: "noUpdates", ...periods(true) } : noSession();
    const local = !!scanner.accept("local");
    if (!acceptStart("subscriptions"))
      scanner.fail(local ? 'expected "subscriptions"' : "expected a condition");
    if (!acceptStart("<")) scanner.fail('expected "<"');
    subscriptions = { kind: "subscriptions", local, below: integer(), ...periods(true) };
    return subscriptions;
  }

  function noSession(): NoSession {
    const local = !!scanner.accept("local");
    scanner.expect("session");
    scanner.expect("has");
    const filter = checked("a session filter", parseSessionFilter);
    const found: NoSession = { kind: "noSession", local, ...filter, ...periods(false) };
    sessions.push(found);
    return found;
  }

  /** Reads the start of a word, since `<` needs no spaces around it. */
  function acceptStart(start: string): boolean {
    const found = scanner.peek().toLowerCase().startsWith(start);
    if (found) scanner.offset += start.length;
    return found;
  }

  function periods(needsFor: boolean): Periods {
    const forMs = (needsFor ? scanner.expect("for") : scanner.accept("for")) ? period() : 0;
    return { forMs, afterMs: scanner.accept("after") ? period() : 0 };
  }

  const integer = (): number => amount(/^(\d+)$/, "a whole number");
  const period = (): number => amount(/^(\d+)([smhd])$/, "a period such as 30s, 5m, 2h or 1d");

  function amount(form: RegExp, what: string): number {
    const [word, digits, unit] = form.exec(scanner.peek().toLowerCase()) ?? scanner.fail(`expected ${what}`);
    const value = Number(digits) * (unit ? UNITS_MS[unit] : 1);
    if (!Number.isSafeInteger(value)) scanner.fail("the number is too large");
    scanner.offset += word.length;
    return value;
  }

  const checked = (what: string, parse: Parameters<Check>[0]): { expression: string } =>
    quoted(what, (expression) => {
      check(parse, expression);
      return { expression };
    });

  function quoted<T>(what: string, parse: (text: string) => T): T {
    const start = scanner.offset;
    const body = scanner.string(what);
    try {
      return parse(body);
    } catch (error) {
      // Running out of work is no fault of this part.
      if (!(error instanceof EffuseError) || error instanceof InvalidDataError) throw error;
      return scanner.fail(`expected ${what} (${error.message})`, start);
    }
  }

  scanner.expect("when");
  const whole = anyOf(0);
  const selector = scanner.accept("remove") && checked("a selector", parseSelector);
  if (!scanner.atEnd)
    scanner.fail(selector ? "expected the end" : 'expected "and", "or", "remove" or the end');
  return { condition: whole, selector, subscriptions, sessions, time };
}
