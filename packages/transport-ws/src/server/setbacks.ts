// Both must be reached, so that neither a few unlucky cuts nor a brief flurry of them ends a session.
const MOST_TRIES = 8;
const LEAST_MS = 5000;

/**
 * Counts the connections in a row that failed to carry the next message in one direction. A message starts afresh
 * on each, so one that no connection lasts long enough for would be tried for ever.
 */
export class Setbacks {
  private arrived = -1;
  private tries = 0;
  private since = 0;

  /** A connection has ended with `arrived` messages through in all. `trying` is whether another was on its way. */
  note(arrived: number, trying: boolean, now: number): void {
    if (arrived !== this.arrived) this.tries = 0;
    this.arrived = arrived;
    if (trying && this.tries++ === 0) this.since = now;
  }

  /** Why there is no point in going on, if there is none. */
  verdict(direction: string, now: number): string | undefined {
    if (this.tries < MOST_TRIES || now - this.since < LEAST_MS) return undefined;
    return `${this.tries} connections in a row were lost before one message ${direction} got through`;
  }
}
