import {
  type Account,
  finish,
  type Host,
  type Payer,
  type RouteOptions,
  type Steps,
  Work,
} from "@effuse/host";
import { SelectorType, type TopicSelector } from "@effuse/selectors";
import { PathPattern, parseSelectorInSteps } from "@effuse/selectors/server";
import { andThen, type Eventually, nextTurn } from "@effuse/wire";
import { Recent } from "../recent.js";
import type { Member } from "./entry.js";

// Compiling takes two steps at least for each number that it keeps.
const BYTES_PER_STEP = 6;
const BYTES_PER_MEMBER = 256;
// About five milliseconds.
const STEPS_AT_ONCE = 100_000;

const turnPassed = (): Promise<void> => new Promise((resolve) => nextTurn(resolve));

/** A string of its own. V8 keeps a part of a string as a view of the whole, which may be a large selector set. */
const copyOf = (text: string): string => Buffer.from(text).toString();

/** Parses clients' selectors within the host's limits, and compiles their members for keeping. */
export class SelectorReader {
  private readonly stepsToParse = new WeakMap<TopicSelector, number>();
  private readonly selectors = new Recent<TopicSelector>((selector) => this.sizeOf(selector));
  private readonly patterns = new Recent<PathPattern>(({ bytes }) => bytes);
  private readonly underWay = new Map<string, Promise<TopicSelector>>();
  private readonly prepared = new WeakMap<object, TopicSelector>();

  constructor(private readonly host: Pick<Host, "limits" | "scheduler">) {}

  /** Parses at once, on one request's budget. */
  parse(expression: string): TopicSelector {
    return this.selectors.get(expression, () => finish(this.parsing(expression, false)));
  }

  /** Parses in slices, each with a request's budget. */
  read(expression: string, session?: Payer): Eventually<TopicSelector> {
    const known = this.selectors.peek(expression) ?? this.underWay.get(expression);
    if (known) return known;
    const parsed = andThen(this.host.scheduler.run(this.parsing(expression, true), { session }), (selector) =>
      this.selectors.get(expression, () => selector),
    );
    if (parsed instanceof Promise) {
      const forget = (): boolean => this.underWay.delete(expression);
      this.underWay.set(expression, parsed);
      parsed.then(forget, forget);
    }
    return parsed;
  }

  /** The options for a route whose request has a selector. */
  readonly route: RouteOptions<{ selector: string }> = {
    ordering: "exclusive",
    prepare: (request, session) =>
      andThen(this.read(request.selector, session), (selector) => void this.prepared.set(request, selector)),
  };

  /** The selector of a request to such a route. */
  of(request: { selector: string }): TopicSelector {
    return this.prepared.get(request) ?? this.parse(request.selector);
  }

  private *parsing(expression: string, inSlices: boolean): Steps<TopicSelector> {
    const { maxSelectorBytes: maxLength, maxExpressionDepth: maxNesting, maxRequestSteps } = this.host.limits;
    const budget = new Work(maxRequestSteps);
    let total = 0;
    const spend = (steps: number): void => {
      total += steps;
      budget.spend(steps);
    };
    const steps = parseSelectorInSteps(expression, { maxLength, maxNesting, work: { spend } });
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      if (!inSlices) continue;
      const wasLong = budget.spent > STEPS_AT_ONCE;
      budget.spent = 0;
      yield wasLong ? turnPassed() : undefined;
    }
    // A permission check may compile a set's members later, and the selector keeps the budget for that.
    budget.spent = 0;
    this.stepsToParse.set(step.value, total);
    return step.value;
  }

  /** The most that a parsed selector keeps. */
  sizeOf(selector: TopicSelector): number {
    const { members, expression } = selector;
    const steps = Math.min(
      (this.stepsToParse.get(selector) ?? 0) * members.length,
      this.host.limits.maxRequestSteps,
    );
    return BYTES_PER_STEP * steps + BYTES_PER_MEMBER * members.length + 4 * expression.length;
  }

  /**
   * Each member compiled by itself, so that it can outlive the others and never compiles in a later request. It
   * throws as soon as they would overflow the account.
   */
  *membersOf(selector: TopicSelector, account: Account): Steps<Member[]> {
    // Parsing has had this turn, and compiling takes as long again.
    if ((this.stepsToParse.get(selector) ?? 0) > STEPS_AT_ONCE) yield turnPassed();
    const members: Member[] = [];
    const work = new Work(Infinity);
    let bytes = 0;
    for (const { type, prefix, expression } of selector.members) {
      if (type === SelectorType.PATH) {
        members.push(copyOf(prefix));
        continue;
      }
      const text = copyOf(expression);
      const pattern = this.patterns.get(
        text,
        () => new PathPattern(text, { maxLength: Infinity, maxNesting: Infinity, work }),
      );
      members.push(pattern);
      bytes += pattern.bytes;
      if (bytes > account.limit) account.reserve(bytes, "these selections");
      if (work.spent < STEPS_AT_ONCE) continue;
      work.spent = 0;
      yield turnPassed();
    }
    return members;
  }
}
