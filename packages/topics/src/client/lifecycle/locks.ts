import { Int64 } from "@effuse/datatypes";
import { IllegalArgumentError } from "@effuse/errors";
import { type CallOptions, type Channel, type ResponseOf, watchCall } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";

/** What releases a lock, besides `unlock`. */
export enum SessionLockScope {
  UNLOCK_ON_SESSION_LOSS,
  UNLOCK_ON_CONNECTION_LOSS,
}

/** The stock client's `diffusion.locks`. */
export const locks = { SessionLockScope } as const;

/** A lock that a session has acquired. Disposing of it unlocks it. */
export interface SessionLock extends AsyncDisposable {
  getName(): string;
  /** Greater for each later acquisition, so it can serve as a fencing token. */
  getSequence(): Int64;
  isOwned(): boolean;
  /** The weakest that the session had asked for when it was granted. */
  getScope(): SessionLockScope;
  /** Says whether the session still had it. One call releases it, however often it was asked for. */
  unlock(): Promise<boolean>;
}

/** A lock's options: its scope, and ways to stop waiting for it. */
export interface SessionLockOptions extends CallOptions {
  scope?: SessionLockScope;
}

type Grant = ResponseOf<typeof services.acquireLock>;
type Caller = { resolve(lock: SessionLock): void; reject(error: unknown): void };

/** What a session has and wants of one lock. */
interface Interest {
  /** By scope, the callers of the request under way. They share it, so that giving up leaves no pile on the server. */
  readonly callers: (Set<Caller> | undefined)[];
  held?: { readonly grant: Grant; readonly lock: SessionLock; owned: boolean; taken?: boolean };
}

const SCOPES = ["session", "connection"] as const;

/** Acquires a session's locks. There is one for each channel. */
export class SessionLocks {
  readonly #channel: Channel;
  readonly #interests = new Map<string, Interest>();
  #disconnections = 0;

  constructor(channel: Channel) {
    this.#channel = channel;
    channel.events.add("disconnect", () => {
      this.#disconnections++;
      for (const [name, { held }] of this.#interests) {
        if (held?.grant.scope === "connection") held.owned = false;
        this.#tidy(name);
      }
    });
  }

  /** Waits until the session has the lock. If the caller has given up by then, it is released again. */
  lock(
    name: string,
    scopeOrOptions?: SessionLockScope | SessionLockOptions,
    more?: CallOptions,
  ): Promise<SessionLock> {
    return new Promise((resolve, reject) => {
      const options =
        typeof scopeOrOptions === "object" ? { ...scopeOrOptions } : { ...more, scope: scopeOrOptions };
      const scope = options.scope ?? 0;
      if (!SCOPES[scope]) throw new IllegalArgumentError(`Expected a SessionLockScope, not ${scope}`);
      const interest: Interest = this.#interests.get(name) ?? { callers: [] };
      const callers = interest.callers[scope] ?? new Set();
      const ending =
        <T>(settle: (result: T) => void) =>
        (result: T): void => {
          stopWatching?.();
          callers.delete(caller);
          settle(result);
        };
      const caller: Caller = { resolve: ending(resolve), reject: ending(reject) };
      const stopWatching = watchCall(this.#channel.clock, options, caller.reject);
      callers.add(caller);
      if (interest.callers[scope]) return;
      interest.callers[scope] = callers;
      this.#interests.set(name, interest);
      this.#ask(name, scope, interest, callers);
    });
  }

  #ask(name: string, scope: SessionLockScope, interest: Interest, callers: Set<Caller>): void {
    const disconnections = this.#disconnections;
    const finish = (tell: (caller: Caller) => void): void => {
      interest.callers[scope] = undefined;
      callers.forEach(tell);
      this.#tidy(name);
    };
    const granted = (grant: Grant): void => {
      const held = interest.held?.grant.sequence === grant.sequence ? interest.held : this.#hold(grant);
      // The answer may be older than an unlock, or than a lost connection. Asking again settles it.
      if (!held.owned || (grant.scope === "connection" && disconnections !== this.#disconnections)) {
        this.#ask(name, scope, interest, callers);
        return;
      }
      interest.held = held;
      held.taken ||= callers.size > 0;
      finish((caller) => caller.resolve(held.lock));
    };
    this.#channel.call(services.acquireLock, { name, requestId: 0, scope: SCOPES[scope] }, granted, (error) =>
      finish((caller) => caller.reject(error)),
    );
  }

  #hold(grant: Grant): NonNullable<Interest["held"]> {
    const channel = this.#channel;
    const lock: SessionLock = {
      getName: () => grant.name,
      getSequence: () => new Int64(grant.sequence),
      isOwned: () => held.owned && !channel.closed,
      getScope: () => SCOPES.indexOf(grant.scope),
      unlock: async () => {
        if (!lock.isOwned()) return false;
        held.owned = false;
        this.#tidy(grant.name);
        return channel.request(services.releaseLock, grant);
      },
      async [Symbol.asyncDispose]() {
        await lock.unlock().catch((error) => {
          if (!channel.closed) throw error;
        });
      },
    };
    const held = { grant, lock, owned: true };
    return held;
  }

  /** Once no request is under way, releases a lock that nobody took, and forgets one that has gone. */
  #tidy(name: string): void {
    const { callers, held } = this.#interests.get(name) ?? {};
    if (callers?.some(Boolean)) return;
    if (!held?.owned) this.#interests.delete(name);
    else if (!held.taken) this.#channel.guard(held.lock[Symbol.asyncDispose]);
  }
}
