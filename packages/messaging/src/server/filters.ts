import { type ErrorReport, InvalidFilterError } from "@effuse/errors";
import type { Host, ServerSession } from "@effuse/host";
import { parseSessionFilter, type SessionFilter } from "@effuse/selectors";

/** Reads clients' session filters, within the host's limits. */
export class Filters {
  // A filter is checked and then used straight away, and a hostile one is costly to compile.
  private last: SessionFilter | undefined;

  constructor(private readonly host: Host) {}

  /** Throws an InvalidFilterError. */
  parse(text: string): SessionFilter {
    const { maxSelectorBytes: maxLength, maxExpressionDepth: maxNesting } = this.host.limits;
    if (this.last?.expression !== text) this.last = parseSessionFilter(text, { maxLength, maxNesting });
    return this.last;
  }

  /** A filter's faults, which go to the client as a response and not as an error. */
  faultsIn(text: string): readonly ErrorReport[] | undefined {
    try {
      this.parse(text);
      return undefined;
    } catch (error) {
      if (error instanceof InvalidFilterError) return error.reports;
      throw error;
    }
  }

  /** This node's sessions that a filter matches, oldest first. */
  matching(text: string): ServerSession[] {
    const filter = this.parse(text);
    return [...this.host.sessions.values()].filter((session) => filter.matches(session.properties));
  }
}
