import { IllegalArgumentError, InvalidFilterError, proxySafe } from "@effuse/errors";
import type { CallOptions, Channel, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";

type Query = RequestOf<typeof services.fetchSessions>;

/** The sessions that a {@link SessionFetchRequest} found. */
export interface SessionFetchResult {
  /** The properties of each, oldest first. */
  results(): { [key: string]: string }[];
  /** How many matched, before `first`, `last` or the size limit left some out. */
  totalSelected(): number;
  size(): number;
  isEmpty(): boolean;
  /** Whether some that matched were left out. */
  hasMore(): boolean;
}

function count(what: string, value: number): number {
  if (Number.isInteger(value) && value >= 0) return Math.min(value, 2 ** 31 - 1);
  throw new IllegalArgumentError(`${what} takes a whole number that is not negative, not ${value}`);
}

/** A query for open sessions. Each method gives a new request. */
export class SessionFetchRequest {
  readonly #channel: Channel;
  readonly #query: Query;

  constructor(channel: Channel, maxBytes: number, query?: Query) {
    proxySafe(this);
    this.#channel = channel;
    this.#query = query ?? {
      filter: "all",
      keys: undefined,
      from: undefined,
      to: undefined,
      limit: undefined,
      maxBytes,
      withStartTime: false,
    };
  }

  /** Only the sessions that a filter matches. */
  filter(filter: string): SessionFetchRequest {
    return this.#with({ filter });
  }

  /** Only these properties. By default there are all of them. */
  withProperties(keys: Iterable<string>): SessionFetchRequest {
    return this.#with({ keys: typeof keys === "string" ? [keys] : [...keys] });
  }

  /** Only sessions that started at this time or later. */
  from(time: number | Date): SessionFetchRequest {
    return this.#with({ from: time.valueOf() });
  }

  /** Only sessions that started at this time or earlier. */
  to(time: number | Date): SessionFetchRequest {
    return this.#with({ to: time.valueOf() });
  }

  /** Only the oldest so many. */
  first(sessions: number): SessionFetchRequest {
    return this.#with({ limit: count("first", sessions) });
  }

  /** Only the newest so many. */
  last(sessions: number): SessionFetchRequest {
    return this.#with({ limit: -count("last", sessions) });
  }

  /** Leaves out the sessions that would take the response past this many bytes. */
  maximumResultSize(bytes: number): SessionFetchRequest {
    return this.#with({ maxBytes: count("maximumResultSize", bytes) });
  }

  async fetch(options?: CallOptions): Promise<SessionFetchResult> {
    const response = await this.#channel.request(services.fetchSessions, this.#query, options);
    if (response.kind === "invalid") throw new InvalidFilterError(response.reports);
    const results = response.sessions.map(({ properties }) => Object.fromEntries(properties));
    return {
      results: () => results,
      totalSelected: () => response.total,
      size: () => results.length,
      isEmpty: () => results.length === 0,
      hasMore: () => results.length < response.total,
    };
  }

  #with(changes: Partial<Query>): SessionFetchRequest {
    return new SessionFetchRequest(this.#channel, this.#query.maxBytes, { ...this.#query, ...changes });
  }
}
