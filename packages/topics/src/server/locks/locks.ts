import {
  type Commit,
  type Host,
  nodeOf,
  type Registration,
  type ServerSession,
  sizeOfText,
  Trickle,
} from "@effuse/host";
import { andThen, type Eventually, type ResponseOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import { Reconciler } from "../reconciler.js";
import { type Holder, Holders } from "./holders.js";

type Lock = ResponseOf<typeof services.acquireLock>;

/** A local session's wish for a lock, from its first request until it lets go. */
interface Claim {
  readonly session: ServerSession;
  readonly name: string;
  readonly ticket: number;
  readonly registration: Registration;
  scope: Lock["scope"];
  /** Set once the session has been told that it has the lock. */
  granted?: Lock;
  readonly requests: { resolve(lock: Lock): void; reject(error: unknown): void }[];
}

// Sequences start from the time, so that they go on growing after a restart although none is stored.
const SEQUENCES_PER_MS = 1000;

// A claim, its entries in the tables, and its holder's record.
const CLAIM_BYTES = 768;
// One request's promises.
const REQUEST_BYTES = 768;

const mayHold = ({ session, scope }: Claim): boolean => session.connected || scope === "session";

/** Takes the requests to answer them. The first is paid for with the claim. */
function takeRequests({ session, requests }: Claim): Claim["requests"] {
  session.account.release(REQUEST_BYTES * Math.max(0, requests.length - 1));
  return requests.splice(0);
}

/** Session locks. The store says who holds each; who waits for it is known only to the waiter's own server. */
export class Locks {
  readonly holders: Holders = new Holders((name, previous) => this.changed(name, previous));
  /** By name and then session id, in the order of asking. */
  private readonly claims = new Map<string, Map<string, Claim>>();
  private readonly claimsOf = new Map<ServerSession, Set<Claim>>();
  /** By name: the claim of a holder that has lost the lock, and may still have writes on their way to the store. */
  private readonly lapsed = new Map<string, Claim>();
  private readonly reconciler: Reconciler;
  private readonly commit: Commit<Holder>;
  private readonly refusals = new Trickle();
  private lastTicket = 0;
  private lastOffered = -1;

  constructor(private readonly host: Host) {
    const { events, cluster } = host;
    this.commit = host.store.attach(this.holders);
    this.reconciler = new Reconciler(host, (name) => this.settle(name));
    events.add("disconnected", (session) => {
      for (const claim of this.claimsOf.get(session) ?? [])
        if (claim.granted && !mayHold(claim)) this.drop(claim);
    });
    events.add("reconnected", (session) => {
      for (const { name } of this.claimsOf.get(session) ?? []) this.reconciler.request(name);
    });
    // Other servers need not wait to find this one gone.
    events.add("stopping", () => {
      for (const claims of this.claimsOf.values())
        for (const claim of claims) if (claim.granted) host.inBackground(() => this.vacate(claim));
    });
    cluster.onNodeLost((nodeId) => {
      for (const [name, { sessionId }] of this.holders.byName)
        if (nodeOf(sessionId) === nodeId) this.reconciler.request(name);
    });
  }

  /** Finishes when the session has the lock. */
  acquire(session: ServerSession, name: string, scope: Lock["scope"]): Eventually<Lock> {
    const existing = this.claims.get(name)?.get(session.id);
    if (existing?.granted) return existing.granted;
    session.requireRoomToWait();
    const claim = existing ?? this.claim(session, name);
    if (existing) session.account.reserve(REQUEST_BYTES, "another wait for a lock");
    if (scope === "connection") claim.scope = scope;
    this.reconciler.request(name);
    return new Promise((resolve, reject) => claim.requests.push({ resolve, reject }));
  }

  /** Says whether the session had the lock with that sequence. Even if the store fails, it has it no longer. */
  release(session: ServerSession, name: string, sequence: number): Eventually<boolean> {
    const claim = this.grantOf(session, name, sequence);
    if (!claim) return false;
    this.drop(claim);
    // A request to release has waited for the session's earlier writes.
    this.lapsed.delete(name);
    return andThen(this.vacate(claim), () => true);
  }

  holds(session: ServerSession, name: string, sequence: number): boolean {
    return this.grantOf(session, name, sequence) !== undefined;
  }

  /** The names of the locks that the session has or waits for. */
  askedBy(session: ServerSession): string[] {
    return Array.from(this.claimsOf.get(session) ?? [], ({ name }) => name);
  }

  /** If the session has just asked for the lock, finishes when it has been given it or has found it taken. */
  decided(session: ServerSession, name: string): Promise<void> | undefined {
    const isOpen = this.claims.get(name)?.has(session.id) && !this.holderOf(name);
    return isOpen ? this.reconciler.reconciled(name) : undefined;
  }

  /** Who holds a lock, not counting one who has gone and whose record is about to follow. */
  holderOf(name: string): Holder | undefined {
    const holder = this.holders.current(name);
    return holder && this.stands(name, holder) ? holder : undefined;
  }

  private grantOf(session: ServerSession, name: string, sequence: number): Claim | undefined {
    const claim = this.claims.get(name)?.get(session.id);
    return claim?.granted?.sequence === sequence ? claim : undefined;
  }

  private claim(session: ServerSession, name: string): Claim {
    const needed = [{ permission: "ACQUIRE_LOCK", path: name } as const];
    let claim: Claim | undefined;
    const registration = session.register({
      name: "claim on a lock",
      // A holder cannot be told that it has lost a lock, and two who both think they have it would be worse.
      get permissions() {
        return claim?.granted ? [] : needed;
      },
      bytes: CLAIM_BYTES + REQUEST_BYTES + 2 * sizeOfText(name),
      dispose: (cause) => this.forget(claim as Claim, cause),
    });
    claim = { session, name, ticket: ++this.lastTicket, registration, scope: "session", requests: [] };
    this.claims.set(name, (this.claims.get(name) ?? new Map()).set(session.id, claim));
    this.claimsOf.set(session, (this.claimsOf.get(session) ?? new Set<Claim>()).add(claim));
    return claim;
  }

  private drop(claim: Claim, error?: unknown): void {
    this.refuse(claim, error);
    claim.registration.end();
  }

  private forget(claim: Claim, cause: unknown): void {
    const { session, name } = claim;
    const own = this.claimsOf.get(session);
    if (own?.delete(claim) && own.size === 0) this.claimsOf.delete(session);
    const rivals = this.claims.get(name);
    if (rivals?.delete(session.id) && rivals.size === 0) this.claims.delete(name);
    if (claim.granted) this.lapsed.set(name, claim);
    this.refuse(claim, cause);
    this.reconciler.request(name);
  }

  private refuse(claim: Claim, error: unknown): void {
    for (const { reject } of takeRequests(claim)) this.refusals.run(() => reject(error));
  }

  private changed(name: string, previous: Holder | undefined): void {
    const claim = previous && this.claims.get(name)?.get(previous.sessionId);
    // Other servers may have taken this one for lost, and freed a lock that its session still counts on.
    if (claim?.granted && claim.granted.sequence !== this.holders.current(name)?.sequence) this.drop(claim);
    this.reconciler.request(name);
  }

  private vacate({ name, session, ticket }: Claim): Eventually<void> {
    return this.commit(
      name,
      (current) => (current?.sessionId === session.id && current.ticket === ticket ? undefined : current),
      session,
    );
  }

  private stands(name: string, { sessionId, ticket }: Holder): boolean {
    const { cluster } = this.host;
    if (nodeOf(sessionId) !== cluster.nodeId) return cluster.isAlive(nodeOf(sessionId));
    const claim = this.claims.get(name)?.get(sessionId);
    return claim?.ticket === ticket && mayHold(claim);
  }

  /** Takes one step towards a lock that is held by someone who wants it and knows so, or else is free. */
  private async settle(name: string): Promise<void> {
    const lapsed = this.lapsed.get(name);
    this.lapsed.delete(name);
    // The store keeps order only within a payer, so this is what puts the last holder's writes before the next's.
    // If it fails, the handover below replaces the record all the same.
    if (lapsed) await Promise.allSettled([this.vacate(lapsed)]);
    // A lock that has been granted cannot be taken back.
    this.host.sessions.get(this.holders.current(name)?.sessionId ?? "")?.confirmAccess();
    const claims = this.claims.get(name);
    const holder = this.holderOf(name);
    if (holder) {
      const claim = claims?.get(holder.sessionId);
      if (!claim) return;
      claim.granted ??= { name, sequence: holder.sequence, scope: claim.scope };
      for (const { resolve } of takeRequests(claim)) resolve(claim.granted);
      return;
    }
    for (const claim of claims?.values() ?? []) if (mayHold(claim)) return this.handOver(name, claim);
    if (this.holders.current(name)) return this.handOver(name, undefined);
  }

  private async handOver(name: string, next: Claim | undefined): Promise<void> {
    const { holders, host } = this;
    const now = Math.floor(host.clock.now() * SEQUENCES_PER_MS);
    const least = Math.max(this.lastOffered + 1, holders.highest + 1, now);
    this.lastOffered = least;
    try {
      await this.commit(
        name,
        (current) => {
          if (current && this.stands(name, current)) return current;
          const sequence = Math.max(least, holders.highest + 1, (current?.sequence ?? -1) + 1);
          return next && { sessionId: next.session.id, serverName: host.name, sequence, ticket: next.ticket };
        },
        next?.session,
      );
    } catch (error) {
      if (!next) throw error;
      this.drop(next, error);
    }
  }
}
