import type { Host, ServerSession, Steps } from "@effuse/host";
import { quote } from "@effuse/selectors";
import { monotonicNow, soon } from "@effuse/wire";
import { type Room, Search } from "./search.js";
import { type Stay, Stays } from "./stays.js";

// Filters that name one user or session are usually one to a topic, so they are looked up instead of being tried.
const NAMES_ONE = /^\s*(\$Principal|\$SessionId)\s+(?:is|eq)\s+(["'])([^"'\\]*)\2\s*$/;
const MAX_COMPILED_BYTES = 64 * 1024 * 1024;

const naming = (property: string, value: string): string => `${property} is ${quote(value)}`;

/** The text by which a filter is known. All the ways to name one user or session give the same. */
export function keyOfFilter(expression: string): string {
  const named = NAMES_ONE.exec(expression);
  return named ? naming(named[1], named[3]) : expression;
}

/**
 * Follows which filters are matched by a session of this server.
 *
 * There may be very many of both, so a login, change or close only notes a stay. Filters are tried on the new stays
 * afterwards, in slices. A stay has its own times, so being late changes no period.
 */
export class SessionsHere {
  private readonly stays = new Stays();
  private readonly stayOf = new Map<ServerSession, Stay>();
  private readonly sessionsOfPrincipal = new Map<string, number>();
  /** By key: since when no session has had the name, or Infinity. */
  private readonly named = new Map<string, number>();
  /** By key, for all other filters. */
  private readonly searches = new Map<string, Search>();
  private readonly room: Room = { bytes: MAX_COMPILED_BYTES };
  private isSearching = false;
  private hasNews = false;

  /** `found` is told, of a filter that is followed, since when no session has matched it, or Infinity. */
  constructor(
    private readonly host: Host,
    private readonly found: (key: string, noneSince: number) => void,
  ) {
    const changed = (session: ServerSession): void => this.sessionChanged(session);
    host.events.add("opened", changed);
    host.events.add("changed", changed);
    host.events.add("closed", changed);
  }

  /** Nothing is known of the filter until it has caught up. */
  follow(key: string): void {
    const [, property, , name] = NAMES_ONE.exec(key) ?? [];
    if (!property) this.searches.set(key, new Search(key, this.stays, this.room));
    else this.named.set(key, this.isHere(property, name) ? Infinity : this.stays.lastEndedAt);
  }

  unfollow(key: string): void {
    this.searches.get(key)?.close();
    this.searches.delete(key);
    this.named.delete(key);
  }

  /** Ends by telling `found` how the filter stands. */
  *catchingUp(key: string, end?: number): Steps {
    const search = this.searches.get(key);
    if (search) yield* search.catchingUp(end);
    if (search !== this.searches.get(key)) return;
    const noneSince = search?.noneSince ?? this.named.get(key);
    if (noneSince !== undefined) this.found(key, noneSince);
  }

  private isHere(property: string, name: string): boolean {
    if (property === "$Principal") return this.sessionsOfPrincipal.has(name);
    return this.host.sessions.get(name)?.properties.get(property) === name;
  }

  private sessionChanged(session: ServerSession): void {
    const now = monotonicNow(this.host.clock);
    const ended = this.stayOf.get(session);
    const before = ended?.properties?.get("$Principal");
    const after = session.closed ? undefined : session.properties.get("$Principal");
    if (ended) this.stays.end(ended, now, this.searches.size > 0);
    if (session.closed) this.stayOf.delete(session);
    else this.stayOf.set(session, this.stays.begin(session.properties));

    if (before !== after) {
      this.countPrincipal(before, -1, now);
      this.countPrincipal(after, 1, now);
    }
    this.lookUp("$SessionId", session.id, now);
    if (this.searches.size > 0) this.startSearching();
  }

  private countPrincipal(principal: string | undefined, change: 1 | -1, now: number): void {
    if (principal === undefined) return;
    const count = (this.sessionsOfPrincipal.get(principal) ?? 0) + change;
    if (count > 0) this.sessionsOfPrincipal.set(principal, count);
    else this.sessionsOfPrincipal.delete(principal);
    this.lookUp("$Principal", principal, now);
  }

  private lookUp(property: string, name: string, now: number): void {
    if (this.named.size === 0) return;
    const key = naming(property, name);
    const since = this.named.get(key);
    if (since === undefined) return;
    const noneSince = this.isHere(property, name) ? Infinity : Math.min(since, now);
    this.named.set(key, noneSince);
    this.found(key, noneSince);
  }

  private startSearching(): void {
    this.hasNews = true;
    if (this.isSearching) return;
    this.isSearching = true;
    soon(() => this.host.scheduler.inBackground(this.searching()));
  }

  /** Each round tries every filter on the stays that began before it. Those that had ended are then of no use. */
  private *searching(): Steps {
    const { stays } = this;
    try {
      while (this.hasNews) {
        this.hasNews = false;
        const { nextSerial, endedCount } = stays;
        for (const key of this.searches.keys()) yield void (yield* this.catchingUp(key, nextSerial));
        stays.forgetEnded(endedCount);
      }
    } finally {
      this.isSearching = false;
    }
  }
}
