import { proxySafe, unproxied } from "@effuse/errors";
import { Budget, type ExpressionLimits, naming, refuse } from "./limits.js";
import { PathMatcher } from "./path-matcher.js";
import { canonicalPath, commonBranch, comparePaths, isAtOrBelow, isValidPath } from "./paths.js";
import { DESCENDANTS, SELF } from "./pattern/program.js";
import { type Member, parseMember, SEPARATOR, splitSet } from "./selector-syntax.js";

/** The kinds of selector, each with the character that starts its expression. */
export const SelectorType = {
  PATH: ">",
  SPLIT_PATH_PATTERN: "?",
  FULL_PATH_PATTERN: "*",
  SELECTOR_SET: "#",
} as const;
export type SelectorType = (typeof SelectorType)[keyof typeof SelectorType];

/** A parsed, immutable expression that selects topic paths. Its methods canonicalise their argument. */
export interface TopicSelector {
  readonly type: SelectorType;
  /** The text of the selector, starting with its type. */
  readonly expression: string;
  /** The longest fixed path that everything selected lies at or under. It may be empty. */
  readonly prefix: string;
  /** A set's members, none of them a set. Any other selector is its own only member. */
  readonly members: readonly TopicSelector[];
  /** Where a walk of the topic tree starts: the members' prefixes in path order, none below another. */
  readonly roots: readonly string[];
  /** No selected path has more segments than this. It may be `Infinity`. */
  readonly maxDepth: number;
  selects(path: string): boolean;
  /**
   * False only if nothing at or below `path` is selected, so that a walk can skip the branch. The empty
   * path is the top of the tree.
   */
  maySelectAtOrBelow(path: string): boolean;
  /** True only if everything below `path` is selected, so that a walk can stop testing. */
  selectsAllBelow(path: string): boolean;
  toString(): string;
}

class Selector implements TopicSelector {
  readonly type: SelectorType;
  readonly expression: string;
  readonly prefix: string;
  readonly maxDepth: number;
  readonly #members: readonly Selector[] | undefined;
  readonly #limits: ExpressionLimits | undefined;
  #matcher: PathMatcher | undefined;

  /** Without a matcher, compiling waits for the first match. A set's members seldom have one. */
  constructor(parts: Member | Member[], prefix: string, limits?: ExpressionLimits, matcher?: PathMatcher) {
    proxySafe(this);
    const members = Array.isArray(parts) ? parts : [parts];
    const expression = members.map((member) => member.expression).join(SEPARATOR);
    this.expression = parts === members ? `#${expression}` : expression;
    this.type = this.expression[0] as SelectorType;
    this.prefix = prefix;
    this.maxDepth = members.reduce((depth, member) => Math.max(depth, member.maxDepth), 0);
    this.#limits = limits;
    if (parts === members)
      this.#members = Object.freeze(members.map((member) => new Selector(member, member.prefix, limits)));
    this.#matcher = matcher;
    Object.freeze(this);
  }

  get members(): readonly TopicSelector[] {
    return this.#members ?? [this];
  }

  get roots(): readonly string[] {
    const roots: string[] = [];
    for (const prefix of this.members.map((member) => member.prefix).sort(comparePaths)) {
      if (roots.length === 0 || !isAtOrBelow(prefix, roots[roots.length - 1])) roots.push(prefix);
    }
    return roots;
  }

  #match(path: string): number {
    if (!this.#matcher) {
      // The member has compiled as part of its set, and alone it can only be smaller.
      const budget = new Budget(Infinity, { ...this.#limits, maxLength: Infinity });
      const matcher = new PathMatcher(this.prefix);
      finish(matcher.compiling([parseMember(this.expression, budget)], budget));
      this.#matcher = matcher;
    }
    return this.#matcher.match(canonicalPath(path));
  }

  selects(path: string): boolean {
    return (this.#match(path) & SELF) !== 0 && isValidPath(path);
  }

  maySelectAtOrBelow(path: string): boolean {
    return this.#match(path) !== 0 || isAtOrBelow(this.prefix, canonicalPath(path));
  }

  selectsAllBelow(path: string): boolean {
    return (this.#match(path) & DESCENDANTS) !== 0 && isValidPath(path);
  }

  toString(): string {
    return this.expression;
  }
}

function finish<Result>(steps: Iterator<undefined, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Parses a set, given its members' texts, or else one member. It yields between the costly parts. */
function* parsingMembers(
  texts: string | string[],
  budget: Budget,
  limits?: ExpressionLimits,
): Generator<undefined, TopicSelector> {
  const members: Member[] = [];
  for (const text of [texts].flat()) {
    if (members.length > 0) yield;
    members.push(parseMember(text, budget));
  }
  const prefix = commonBranch(members.map((member) => member.prefix));
  const matcher = new PathMatcher(prefix);
  yield* matcher.compiling(members, budget);
  return new Selector(typeof texts === "string" ? members[0] : members, prefix, limits, matcher);
}

export const parsingSelector = (
  expression: string,
  limits?: ExpressionLimits,
): Generator<undefined, TopicSelector> =>
  parsingMembers(
    expression[0] === "#" ? splitSet(expression) : expression,
    new Budget(expression.length, limits),
    limits,
  );

/**
 * Parses one selector expression.
 * @throws IllegalArgumentError if it is malformed, past a limit, or too complex to match in bounded time.
 */
export function parseSelector(expression: string, limits?: ExpressionLimits): TopicSelector {
  return naming("topic selector", expression, () => finish(parsingSelector(expression, limits)));
}

/** Selector text, or a selector from any client. */
export type SelectorLike = string | Pick<TopicSelector, "expression">;

function textOf(selector: SelectorLike): string {
  const text = typeof selector === "string" ? selector : selector?.expression;
  return typeof text === "string" ? text : refuse("A topic selector must be a string or a parsed selector");
}

/** The stock client's `diffusion.selectors`. */
export interface TopicSelectors {
  readonly Type: typeof SelectorType;
  readonly Prefix: typeof SelectorType;
  /**
   * Parses a selector. An array, or more than one argument, makes a set.
   * @throws IllegalArgumentError as `parseSelector` does.
   */
  parse(expression: SelectorLike | readonly SelectorLike[], ...more: SelectorLike[]): TopicSelector;
}

/** Parses selectors and combines them into sets. */
export const selectors: TopicSelectors = {
  Type: SelectorType,
  Prefix: SelectorType,
  parse(expression, ...more) {
    if (!Array.isArray(expression) && more.length === 0) {
      return expression instanceof Selector
        ? unproxied(expression)
        : parseSelector(textOf(expression as SelectorLike));
    }
    // Each argument is read on its own, so that no text in one can pass for a separator.
    const texts = [expression, more].flat().map(textOf);
    const shown = `#${texts.join(SEPARATOR)}`;
    return naming("topic selector", shown, () => {
      const budget = new Budget(shown.length);
      const members = texts.flatMap((text) => (text[0] === "#" ? splitSet(text) : text));
      return finish(parsingMembers(members, budget));
    });
  },
};
