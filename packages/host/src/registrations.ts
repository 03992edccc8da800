import { AccessDeniedError, EffuseError, NoSuchSessionError, SessionClosedError } from "@effuse/errors";
import type { Eventually, GlobalPermissionName, PathPermissionName } from "@effuse/wire";
import type { Access } from "./access.js";
import type { Account } from "./account.js";
import { placeOf } from "./actor.js";
import type { Limits } from "./limits.js";
import { Trickle } from "./trickle.js";

/** A permission on the whole server, or one at a path. */
export type Right = GlobalPermissionName | { readonly permission: PathPermissionName; readonly path: string };

/** What something that a session leaves on the server needs, and how it is taken away. */
export interface Terms {
  /** What it is, for errors: "request handler". */
  readonly name: string;
  /** It ends when the session loses any of these. They are read at each recheck, so they may change. */
  readonly permissions: readonly Right[];
  /** What is kept for it. */
  readonly bytes?: number;
  /** The id by which the client knows it. If a permission is lost, the error goes to that conversation. */
  readonly listener?: number | undefined;
  /** Lets go of it. This runs once, with a cause if it was the session's end or a lost permission. */
  dispose(cause: EffuseError | undefined): Eventually<void>;
}

/** A handler, listener or claim on a lock, for as long as its session has it. */
export interface Registration {
  /** Disposes of it, unless that has been done. */
  end(): Eventually<void>;
}

/** What {@link Registrations} needs of its session. */
export interface Owner {
  readonly id: string;
  readonly closed: boolean;
  readonly access: Access;
  readonly account: Account;
  /** Ends a conversation of the client's with an error. */
  tell(listener: number, error: EffuseError): void;
}

interface Entry {
  readonly terms: Terms;
  readonly bytes: number;
}

// The entry, the terms and their closures.
const REGISTRATION_BYTES = 384;
// When more than this end together, the rest share errors that name no path.
const MOST_PATHS_NAMED = 100;

// These show a session what other sessions are or say, so not even its own login leaves it their use.
const CONFIDENTIAL: ReadonlySet<Right> = new Set(["VIEW_SESSION", "AUTHENTICATE"] as const);

const holds = (access: Access, right: Right): boolean =>
  typeof right === "string" ? access.hasGlobal(right) : access.hasPath(right.permission, right.path);

const lacks = ({ name }: Terms, what: string): string =>
  `This session lacks ${what}, which its ${name} needs`;

function revocation(terms: Terms, right: Right): string {
  const lost =
    typeof right === "string"
      ? `${right} ${placeOf(undefined)}`
      : `${right.permission} ${placeOf(right.path)}`;
  return lacks(terms, lost);
}

/** One session's registrations: the one place that counts them, rechecks them and disposes of them. */
export class Registrations {
  /** How many there are, with those that a feature counts by hand. */
  count = 0;
  private readonly entries = new Set<Entry>();
  private readonly notices = new Trickle();

  constructor(
    private readonly owner: Owner,
    private readonly host: { readonly limits: Limits; inBackground(work: () => unknown): void },
  ) {}

  /** Throws, and keeps nothing, if the session has ended, lacks a permission or has no room. */
  add(terms: Terms): Registration {
    const { id, closed, access, account } = this.owner;
    if (closed) throw new NoSuchSessionError(`Session ${id} has closed`);
    const lacking = terms.permissions.find((right) => !holds(access, right));
    if (lacking) throw new AccessDeniedError(revocation(terms, lacking));
    this.requireRoom();
    const entry = { terms, bytes: REGISTRATION_BYTES + (terms.bytes ?? 0) };
    account.reserve(entry.bytes, `another ${terms.name}`);
    this.count++;
    this.entries.add(entry);
    return { end: () => this.end(entry) };
  }

  requireRoom(): void {
    const most = this.host.limits.maxHandlers;
    if (this.count < most) return;
    throw new EffuseError(
      "COMMUNICATION_FAILURE",
      `This session has too many handlers, listeners and locks; maxHandlers is ${most}`,
    );
  }

  /** Ends those that need a permission which the session has lost. After its own login, most are spared. */
  recheck(afterOwnLogin: boolean): void {
    const { owner } = this;
    // Making an error costs far more than a check, and thousands may end for one reason.
    const errors = new Map<string, EffuseError>();
    for (const entry of this.entries) {
      const { permissions, listener } = entry.terms;
      // An authenticator is given passwords, so it needs all of its rights at all times.
      const isSpared = afterOwnLogin && !permissions.includes("AUTHENTICATE");
      const lost = permissions.find(
        (right) => (!isSpared || CONFIDENTIAL.has(right)) && !holds(owner.access, right),
      );
      if (!lost) continue;
      const namesPlace = typeof lost === "string" || errors.size < MOST_PATHS_NAMED;
      const reason = namesPlace ? revocation(entry.terms, lost) : lacks(entry.terms, lost.permission);
      const error = errors.get(reason) ?? new AccessDeniedError(reason);
      errors.set(reason, error);
      this.host.inBackground(() => this.end(entry, error));
      if (listener !== undefined) this.notices.run(() => owner.tell(listener, error));
    }
  }

  endAll(): void {
    const cause = new SessionClosedError("The session has closed");
    for (const entry of this.entries) this.host.inBackground(() => this.end(entry, cause));
  }

  private end(entry: Entry, cause?: EffuseError): Eventually<void> {
    if (!this.entries.delete(entry)) return;
    this.count--;
    this.owner.account.release(entry.bytes);
    return entry.terms.dispose(cause);
  }
}
