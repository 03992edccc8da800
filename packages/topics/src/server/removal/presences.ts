import type { Host, Operation, ServerSession } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import { parseSessionFilter, type SessionFilter } from "@effuse/selectors";
import { type NoSession, UNLIMITED } from "./policy.js";
import { Tally } from "./tally.js";

/** Whether any session matches one filter. All the policies that use the filter share it. */
interface Presence<Watcher> {
  readonly expression: string;
  readonly filter: SessionFilter;
  readonly watchers: Set<Watcher>;
  /** How many of this server's sessions match. */
  count: number;
  /** Infinity while one matches. */
  noneHereSince: number;
  noneAnywhereSince: number;
  asking: Promise<boolean> | undefined;
}

// Filters that name one user or session are usually one to a topic, so they are looked up instead of all being tried.
const NAMES_ONE = /^\s*(\$Principal|\$SessionId)\s+(?:is|eq)\s+(["'])([^"'\\]*)\2\s*$/;
const UNINDEXED = "";

function shelfOf(expression: string): string {
  const named = NAMES_ONE.exec(expression);
  return named ? named[1] + named[3] : UNINDEXED;
}

/** Follows which session filters are matched, on this server and on any. */
export class Presences<Watcher> {
  private readonly byExpression = new Map<string, Presence<Watcher>>();
  private readonly shelves = new Map<string, Set<Presence<Watcher>>>();
  /** The properties by which each session was last counted. */
  private readonly counted = new Map<ServerSession, ReadonlyMap<string, string>>();
  private readonly tally: Tally;
  private readonly ask: Operation<string, boolean>;

  /** `emptied` is given the watchers of a filter whose last session has gone. */
  constructor(
    private readonly host: Host,
    private readonly emptied: (watchers: ReadonlySet<Watcher>) => void,
  ) {
    this.tally = new Tally(host, "removal-sessions", (expression) => {
      const presence = this.byExpression.get(expression);
      if (presence) this.review(presence);
    });
    this.ask = host.cluster.operation(
      "removal-has-session",
      (expression: string) =>
        (this.byExpression.get(expression)?.count ?? this.count(parseSessionFilter(expression, UNLIMITED))) >
        0,
    );
    host.events.add("opened", (session) => this.sessionChanged(session));
    host.events.add("changed", (session) => this.sessionChanged(session));
    host.events.add("closed", (session) => this.sessionChanged(session));
  }

  watch({ expression, filter }: NoSession, watcher: Watcher): void {
    let presence = this.byExpression.get(expression);
    if (!presence) {
      const watchers = new Set<Watcher>();
      presence = {
        expression,
        filter,
        watchers,
        count: 0,
        noneHereSince: 0,
        noneAnywhereSince: 0,
        asking: undefined,
      };
      this.byExpression.set(expression, presence);
      const shelf = shelfOf(expression);
      this.shelves.set(shelf, (this.shelves.get(shelf) ?? new Set<Presence<Watcher>>()).add(presence));
      this.setCount(presence, this.count(filter));
    }
    presence.watchers.add(watcher);
  }

  unwatch({ expression }: NoSession, watcher: Watcher): void {
    const presence = this.byExpression.get(expression);
    if (!presence?.watchers.delete(watcher) || presence.watchers.size > 0) return;
    this.setCount(presence, 0);
    this.byExpression.delete(expression);
    const shelf = this.shelves.get(shelfOf(expression));
    if (shelf?.delete(presence) && shelf.size === 0) this.shelves.delete(shelfOf(expression));
  }

  /** Since when no session has matched, or Infinity. */
  noneSince({ expression, local }: NoSession): number {
    const presence = this.byExpression.get(expression);
    return (local ? presence?.noneHereSince : presence?.noneAnywhereSince) ?? Infinity;
  }

  /** Whether another server has a matching session of which this one has not heard yet, as with a new filter. */
  isUnheardOf({ expression, local }: NoSession): Eventually<boolean> {
    const presence = this.byExpression.get(expression);
    if (!presence || local || presence.noneAnywhereSince === Infinity) return false;
    if (presence.asking) return presence.asking;
    const found = andThen(this.ask.everywhere(expression), (answers) => answers.includes(true));
    if (!(found instanceof Promise)) return found;
    presence.asking = found.finally(() => {
      presence.asking = undefined;
    });
    return presence.asking;
  }

  private count(filter: SessionFilter): number {
    let count = 0;
    for (const properties of this.counted.values()) if (filter.matches(properties)) count++;
    return count;
  }

  private sessionChanged(session: ServerSession): void {
    const before = this.counted.get(session);
    const after = session.closed ? undefined : session.properties;
    if (after) this.counted.set(session, after);
    else this.counted.delete(session);
    if (this.shelves.size === 0) return;
    const principals = [before, after].map((properties) => `$Principal${properties?.get("$Principal")}`);
    for (const shelf of new Set([UNINDEXED, `$SessionId${session.id}`, ...principals])) {
      for (const presence of this.shelves.get(shelf) ?? []) {
        const { filter, count } = presence;
        const change = Number(!!after && filter.matches(after)) - Number(!!before && filter.matches(before));
        if (change !== 0) this.setCount(presence, count + change);
      }
    }
  }

  private setCount(presence: Presence<Watcher>, count: number): void {
    if (count > 0 !== presence.count > 0) this.tally.set(presence.expression, Math.min(count, 1));
    presence.count = count;
    this.review(presence);
  }

  private review(presence: Presence<Watcher>): void {
    const { count, expression, noneHereSince: here, noneAnywhereSince: anywhere } = presence;
    const now = this.host.clock.now();
    presence.noneHereSince = count > 0 ? Infinity : Math.min(here, now);
    presence.noneAnywhereSince =
      count + this.tally.elsewhere(expression) > 0 ? Infinity : Math.min(anywhere, now);
    if (presence.noneHereSince < here || presence.noneAnywhereSince < anywhere)
      this.emptied(presence.watchers);
  }
}
