import { IllegalArgumentError, InvalidFilterError } from "@effuse/errors";
import { Budget, type ExpressionLimits, refuse } from "./limits.js";
import type { Automaton } from "./pattern/automaton.js";
import { compileWithin, matchesWhole } from "./pattern/pattern.js";
import { readRoles } from "./quoting.js";
import { Scanner } from "./scanner.js";

/** A parsed condition on a session's properties. */
export interface SessionFilter {
  readonly expression: string;
  matches(properties: ReadonlyMap<string, string>): boolean;
  /** Gives the same answer, and pauses as it reads long values, so that other work can run. */
  matchInSteps(properties: ReadonlyMap<string, string>): Generator<undefined, boolean, void>;
}

/** The session being tested. Its roles are parsed once, by the first clause that needs them. */
interface Subject {
  readonly properties: ReadonlyMap<string, string>;
  roles?: ReadonlySet<string>;
}

/** A filter is compiled to clauses that lead to each other, so a match needs no stack and can pause anywhere. */
interface Clause {
  readonly test: (subject: Subject) => boolean;
  /** The property whose whole value the test may read. */
  readonly scans: string | undefined;
  /** What the test matches that value with, if anything. */
  readonly pattern: Automaton | undefined;
  readonly ifTrue: Branch;
  readonly ifFalse: Branch;
}

/** The next clause, or the answer. */
type Branch = Clause | boolean;

/** A part of a filter. Given where each of its outcomes leads, it gives where to start. */
type Condition = (ifTrue: Branch, ifFalse: Branch) => Branch;

const ROLES = "$Roles";
const OPERATORS = ["is", "eq", "ne", "in", "matches"] as const;
const CHARACTERS_PER_PAUSE = 16_384;
const STEPS_PER_CHARACTER = 6;

/**
 * Parses a session filter, such as `$Principal is 'ann' or hasRoles ['OPERATOR']`.
 * @throws InvalidFilterError with the line and column of the first fault.
 */
export function parseSessionFilter(expression: string, limits?: ExpressionLimits): SessionFilter {
  if (typeof expression !== "string") refuse("A session filter must be a string");
  const scanner = new Scanner(expression, { error: (report) => new InvalidFilterError([report]) });

  /** Turns a refusal into a fault at `offset`. */
  function at<T>(offset: number, subject: string, attempt: () => T): T {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof IllegalArgumentError)) throw error;
      return scanner.fail(`${subject} is refused: ${error.message}`, offset);
    }
  }

  const budget = at(0, "the filter", () => new Budget(expression.length, limits));
  limits?.work?.spend(STEPS_PER_CHARACTER * expression.length);

  function anyOf(depth: number): Condition {
    const parts = [allOf(depth)];
    while (scanner.accept("or")) parts.push(allOf(depth));
    return (ifTrue, ifFalse) => parts.reduceRight((rest, part) => part(ifTrue, rest), ifFalse);
  }

  function allOf(depth: number): Condition {
    const parts = [factor(depth)];
    while (scanner.accept("and")) parts.push(factor(depth));
    return (ifTrue, ifFalse) => parts.reduceRight((rest, part) => part(rest, ifFalse), ifTrue);
  }

  function factor(depth: number): Condition {
    const start = scanner.offset;
    const keyword =
      scanner.accept("(") ?? (atComparison() ? undefined : scanner.accept("not", "all", "has", "hasRoles"));
    if (keyword === "(" || keyword === "not") at(start, "the filter", () => budget.checkNesting(depth + 1));
    switch (keyword) {
      case "(": {
        const condition = anyOf(depth + 1);
        scanner.expect("and", "or", ")");
        return condition;
      }
      case "not":
        return negate(factor(depth + 1));
      case "all":
        return (ifTrue) => ifTrue;
      case "has": {
        const key = scanner.word("a property name");
        return clause(({ properties }) => properties.has(key));
      }
      case "hasRoles": {
        const roles = scanner.atList ? strings() : [scanner.string("a role")];
        return clause((subject) => roles.every((role) => rolesOf(subject).has(role)), ROLES);
      }
      default:
        return comparison();
    }
  }

  /** Looks ahead for a word, an operator and its operand, since a property may be called `not` or `all`. */
  function atComparison(): boolean {
    const start = scanner.offset;
    scanner.word("a condition");
    const found = scanner.accept(...OPERATORS) !== undefined && (scanner.atString || scanner.atList);
    scanner.offset = start;
    return found;
  }

  function comparison(): Condition {
    const key = scanner.word();
    const operator = scanner.expect(...OPERATORS);
    if (operator === "in") return equalsOneOf(key, strings());
    const start = scanner.offset;
    const operand = scanner.string("a value");
    if (operator === "ne") return negate(equalsOneOf(key, [operand]));
    if (operator !== "matches") return equalsOneOf(key, [operand]);
    const pattern = at(start, "the pattern", () => compileWithin(operand, budget));
    return clause(
      ({ properties }) => {
        const value = properties.get(key);
        return value !== undefined && matchesWhole(pattern, value);
      },
      key,
      pattern,
    );
  }

  const strings = (): string[] => scanner.list(() => scanner.string());

  const whole = anyOf(0);
  if (!scanner.atEnd) scanner.fail('expected "and", "or" or the end of the filter');
  return filterFrom(expression, whole(true, false));
}

const negate =
  (condition: Condition): Condition =>
  (ifTrue, ifFalse) =>
    condition(ifFalse, ifTrue);

const clause =
  (test: Clause["test"], scans?: string, pattern?: Automaton): Condition =>
  (ifTrue, ifFalse) => ({ test, scans, pattern, ifTrue, ifFalse });

function equalsOneOf(key: string, values: readonly string[]): Condition {
  const texts = new Set<string | undefined>(values);
  if (key !== ROLES) return clause(({ properties }) => texts.has(properties.get(key)));

  // The same roles can be written in any order and with either quote.
  const roleLists = [...new Set(values)]
    .flatMap((value) => readRoles(value) ?? [])
    .map((roles) => [...roles]);
  return clause((subject) => {
    const held = rolesOf(subject);
    return (
      subject.properties.has(ROLES) &&
      roleLists.some((roles) => roles.length === held.size && roles.every((role) => held.has(role)))
    );
  }, ROLES);
}

function rolesOf(subject: Subject): ReadonlySet<string> {
  subject.roles ??= readRoles(subject.properties.get(ROLES) ?? "") ?? new Set();
  return subject.roles;
}

function filterFrom(expression: string, first: Branch): SessionFilter {
  return {
    expression,
    matches(properties) {
      const subject = { properties };
      let next = first;
      while (typeof next !== "boolean") next = next.test(subject) ? next.ifTrue : next.ifFalse;
      return next;
    },
    *matchInSteps(properties) {
      const subject = { properties };
      let next = first;
      let scanned = 0;
      while (typeof next !== "boolean") {
        const value: string = next.scans === undefined ? "" : (properties.get(next.scans) ?? "");
        if (next.pattern && value.length > CHARACTERS_PER_PAUSE) {
          next = (yield* next.pattern.accepting(value, CHARACTERS_PER_PAUSE)) ? next.ifTrue : next.ifFalse;
          continue;
        }
        scanned += value.length;
        next = next.test(subject) ? next.ifTrue : next.ifFalse;
        if (scanned < CHARACTERS_PER_PAUSE) continue;
        scanned = 0;
        yield;
      }
      return next;
    },
  };
}
