import { IllegalArgumentError, InvalidFilterError } from "@effuse/errors";
import { Budget, type ExpressionLimits, refuse } from "./limits.js";
import { compileWithin } from "./pattern/pattern.js";
import { readRoles } from "./quoting.js";
import { Scanner } from "./scanner.js";

/** A parsed condition on a session's properties. */
export interface SessionFilter {
  readonly expression: string;
  matches(properties: ReadonlyMap<string, string>): boolean;
}

/** The session being tested. Its roles are parsed once, by the first clause that needs them. */
interface Subject {
  readonly properties: ReadonlyMap<string, string>;
  roles?: ReadonlySet<string>;
}

type Test = (subject: Subject) => boolean;

const ROLES = "$Roles";
const OPERATORS = ["is", "eq", "ne", "in", "matches"] as const;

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

  function anyOf(depth: number): Test {
    const tests = [allOf(depth)];
    while (scanner.accept("or")) tests.push(allOf(depth));
    return tests.length > 1 ? (subject) => tests.some((test) => test(subject)) : tests[0];
  }

  function allOf(depth: number): Test {
    const tests = [factor(depth)];
    while (scanner.accept("and")) tests.push(factor(depth));
    return tests.length > 1 ? (subject) => tests.every((test) => test(subject)) : tests[0];
  }

  function factor(depth: number): Test {
    const start = scanner.offset;
    const keyword =
      scanner.accept("(") ?? (atComparison() ? undefined : scanner.accept("not", "all", "has", "hasRoles"));
    if (keyword === "(" || keyword === "not") at(start, "the filter", () => budget.checkNesting(depth + 1));
    switch (keyword) {
      case "(": {
        const test = anyOf(depth + 1);
        scanner.expect("and", "or", ")");
        return test;
      }
      case "not":
        return negate(factor(depth + 1));
      case "all":
        return () => true;
      case "has": {
        const key = scanner.word("a property name");
        return ({ properties }) => properties.has(key);
      }
      case "hasRoles": {
        const roles = scanner.atList ? strings() : [scanner.string("a role")];
        return (subject) => roles.every((role) => rolesOf(subject).has(role));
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

  function comparison(): Test {
    const key = scanner.word();
    const operator = scanner.expect(...OPERATORS);
    if (operator === "in") return equalsOneOf(key, strings());
    const start = scanner.offset;
    const operand = scanner.string("a value");
    if (operator === "ne") return negate(equalsOneOf(key, [operand]));
    if (operator !== "matches") return equalsOneOf(key, [operand]);
    const pattern = at(start, "the pattern", () => compileWithin(operand, budget));
    return ({ properties }) => {
      const value = properties.get(key);
      return value !== undefined && pattern.matches(value);
    };
  }

  const strings = (): string[] => scanner.list(() => scanner.string());

  const test = anyOf(0);
  if (!scanner.atEnd) scanner.fail('expected "and", "or" or the end of the filter');
  return { expression, matches: (properties) => test({ properties }) };
}

const negate =
  (test: Test): Test =>
  (subject) =>
    !test(subject);

function equalsOneOf(key: string, values: readonly string[]): Test {
  const texts = new Set<string | undefined>(values);
  if (key !== ROLES) return ({ properties }) => texts.has(properties.get(key));

  // The same roles can be written in any order and with either quote.
  const roleSets = values.flatMap((value) => readRoles(value) ?? []);
  return (subject) => {
    const held = rolesOf(subject);
    return (
      subject.properties.has(ROLES) &&
      roleSets.some((roles) => roles.size === held.size && [...roles].every((role) => held.has(role)))
    );
  };
}

function rolesOf(subject: Subject): ReadonlySet<string> {
  subject.roles ??= readRoles(subject.properties.get(ROLES) ?? "") ?? new Set();
  return subject.roles;
}
