import { type Account, type Limits, type Steps, Work } from "@effuse/host";
import { type ExpressionLimits, parseSelector, SelectorType, type TopicSelector } from "@effuse/selectors";
import { PathPattern } from "@effuse/selectors/server";
import { nextTurn } from "@effuse/wire";
import { Recent } from "../recent.js";
import type { Member } from "./entry.js";

// No step of compiling keeps more than one number.
const BYTES_PER_STEP = 12;
const BYTES_PER_MEMBER = 256;
// About five milliseconds.
const STEPS_AT_ONCE = 100_000;

/** A string of its own. V8 keeps a part of a string as a view of the whole, which may be a large selector set. */
const copyOf = (text: string): string => Buffer.from(text).toString();

/** Parses clients' selectors within the host's limits, and compiles their members for keeping. */
export class SelectorReader {
  private readonly limits: ExpressionLimits;
  private readonly stepsToParse = new WeakMap<TopicSelector, number>();
  private readonly selectors = new Recent<TopicSelector>((selector) => this.sizeOf(selector));
  private readonly patterns = new Recent<PathPattern>(({ bytes }) => bytes);
  private readonly maxRequestSteps: number;

  constructor({ maxSelectorBytes, maxExpressionDepth, maxRequestSteps }: Limits) {
    this.limits = { maxLength: maxSelectorBytes, maxNesting: maxExpressionDepth };
    this.maxRequestSteps = maxRequestSteps;
  }

  /** It draws on the request's budget, if there is one, and else on a whole one of its own. */
  parse(expression: string, request?: Work): TopicSelector {
    return this.selectors.get(expression, () => {
      // A permission check may compile a set's members later, so the selector keeps a budget for them.
      const own = new Work(this.maxRequestSteps);
      let wider = request;
      const spend = (steps: number): void => {
        own.spend(steps);
        wider?.spend(steps);
      };
      const selector = parseSelector(expression, { ...this.limits, work: { spend } });
      wider = undefined;
      this.stepsToParse.set(selector, own.spent);
      return selector;
    });
  }

  /** The most that a parsed selector keeps. */
  sizeOf(selector: TopicSelector): number {
    const { members, expression } = selector;
    const steps = Math.min((this.stepsToParse.get(selector) ?? 0) * members.length, this.maxRequestSteps);
    return BYTES_PER_STEP * steps + BYTES_PER_MEMBER * members.length + 4 * expression.length;
  }

  /**
   * Each member compiled by itself, so that it can outlive the others and never compiles in a later request. It
   * throws as soon as they would overflow the account.
   */
  *membersOf(selector: TopicSelector, account: Account): Steps<Member[]> {
    // Parsing has had this turn, and compiling takes as long again.
    if ((this.stepsToParse.get(selector) ?? 0) > STEPS_AT_ONCE) yield new Promise<void>((go) => nextTurn(go));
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
      yield;
    }
    return members;
  }
}
