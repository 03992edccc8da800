import { type ErrorReport, InvalidFilterError } from "@effuse/errors";
import { type Host, type ServerSession, type Steps, Work } from "@effuse/host";
import { parseSessionFilter, type SessionFilter } from "@effuse/selectors";

// A compiled filter's size, from the steps that compiling it took. The densest that was measured takes 5.3 a step.
const FILTER_BYTES = 512;
const BYTES_PER_STEP = 6;
// A filter that took more than this to compile has used up the turn.
const STEPS_PER_TURN = 400_000;

interface Compiled {
  readonly filter: SessionFilter;
  readonly steps: number;
}

/** Reads clients' session filters within the host's limits, and finds the sessions that they match. */
export class Filters {
  // A filter is checked and then used straight away, and a hostile one is costly to compile.
  private last: Compiled | undefined;

  constructor(private readonly host: Host) {}

  /** Throws an InvalidFilterError, or what `work` throws. */
  parse(text: string, work?: Work): SessionFilter {
    return this.compile(text, work).filter;
  }

  /** A filter's faults, which go to the client as a response and not as an error. */
  faultsIn(text: string, work?: Work): readonly ErrorReport[] | undefined {
    try {
      this.compile(text, work);
      return undefined;
    } catch (error) {
      if (error instanceof InvalidFilterError) return error.reports;
      throw error;
    }
  }

  /** The most that the compiled filter takes in memory. */
  sizeOf(text: string): number {
    return FILTER_BYTES + Math.ceil(BYTES_PER_STEP * this.compile(text).steps);
  }

  /** This node's sessions that a filter matches, oldest first. It does not pause, as {@link Filters.visit} does. */
  matching(text: string): ServerSession[] {
    const filter = this.parse(text);
    return [...this.host.sessions.values()].filter((session) => filter.matches(session.properties));
  }

  /**
   * Visits this node's sessions that a filter matches, oldest first, and counts them. Those that open meanwhile are
   * left out. A promise that `visit` gives, which must not reject, delays the next.
   */
  visit(text: string, visit: (session: ServerSession) => Promise<unknown> | undefined): Steps<number> {
    return visitMatches(this.compile(text), [...this.host.sessions.values()], visit);
  }

  private compile(text: string, work?: Work): Compiled {
    if (this.last?.filter.expression === text) {
      // Whether a request is refused must not depend on what came before it.
      work?.spend(this.last.steps);
      return this.last;
    }
    const { maxSelectorBytes: maxLength, maxExpressionDepth: maxNesting } = this.host.limits;
    const meter = work ?? new Work(Number.POSITIVE_INFINITY);
    const before = meter.spent;
    const filter = parseSessionFilter(text, { maxLength, maxNesting, work: meter });
    this.last = { filter, steps: meter.spent - before };
    return this.last;
  }
}

function* visitMatches(
  { filter, steps }: Compiled,
  sessions: readonly ServerSession[],
  visit: (session: ServerSession) => Promise<unknown> | undefined,
): Steps<number> {
  if (steps > STEPS_PER_TURN) yield Promise.resolve();
  let matched = 0;
  for (const session of sessions) {
    const isMatch = (yield* filter.matchInSteps(session.properties)) && !session.closed;
    if (isMatch) matched++;
    yield isMatch ? visit(session) : undefined;
  }
  return matched;
}
