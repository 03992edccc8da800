import type { EffuseError } from "@effuse/errors";
import type { Conversations, Eventually } from "@effuse/wire";
import type { Access, Reach } from "./access.js";
import type { Account } from "./account.js";
import type { Actor } from "./actor.js";
import type { Registration, Terms } from "./registrations.js";
import type { Payer } from "./scheduler.js";
import type { LinkListener, SessionLink } from "./session-link.js";

/** The server's end of a session. `request` and `notify` go to its client. */
export interface ServerSession extends Conversations, LinkListener, Actor, Payer {
  readonly closed: boolean;
  readonly link: SessionLink;
  /** Everything that is kept for the session draws on this. */
  readonly account: Account;
  /** Fixed and user properties. Change them with {@link ServerSession.setProperties}. */
  properties: ReadonlyMap<string, string>;
  access: Access;
  /** False while the client may still resume. */
  connected: boolean;
  /** Requests of this session that wait for others. The gate counts those whose handler returned a promise. */
  pendingRequests: number;
  /** When it started, in milliseconds since 1970. */
  readonly startTime: number;
  /** Whether any of its requests is still to be answered. Those that may wait for ever do not count. */
  readonly busy: boolean;

  /**
   * Replaces the properties, or throws if the account has no room for them. A new principal or new roles take
   * effect at once. `ownLogin` says that the session has authenticated again, which most registrations survive.
   */
  setProperties(properties: ReadonlyMap<string, string>, options?: { ownLogin?: boolean }): void;
  /** Works out again what the session may do, ends the registrations that it may not have, and tells the features. */
  refreshAccess(): void;
  /**
   * Does that if the session has yet to hear of a change of the security store. Call it before giving a registration
   * anything, and then see whether the registration still stands.
   */
  confirmAccess(): void;
  /** The properties that `keys` names, where `*F` is every fixed one and `*U` every user one. */
  pickProperties(keys: readonly string[], from?: ReadonlyMap<string, string>): Map<string, string>;
  /** Demands SELECT_TOPIC wherever the selector could match. */
  requireSelect(selector: Reach): void;

  /**
   * Keeps a handler, listener or claim on a lock until it is ended, its session closes, or a permission that it
   * needs is lost. Throws if the session may not have it, or has no room.
   */
  register(terms: Terms): Registration;
  /**
   * Counts one more handler, listener or lock against the session, or throws if it has too many.
   * @deprecated Use {@link ServerSession.register}, which also rechecks permissions and disposes.
   */
  claimHandler(): void;
  /** @deprecated Use {@link ServerSession.register}. */
  releaseHandler(): void;

  /** Call before starting work that waits for others. Throws if the session has too much of it. */
  requireRoomToWait(): void;
  /**
   * Call just before queueing what another client answered. If such answers are filling the queue, it gives
   * the error to send instead, so that the other client cannot end this session.
   */
  admitAnswer(bytes: number): EffuseError | undefined;
  /** Waits until the answers that follow notices have been queued, but only briefly, since the link may be slow. */
  afterDeliveries(): Eventually<void>;
  /** Starts none of the session's later requests, nor its close, until the function that it returns is called. */
  holdRequests(): () => void;
  /** Lets later requests pass those that are held now, until the function that it returns is called, once. */
  setRequestsAside(): () => void;
  /**
   * Lets requests that wait fill half of what is free of the account, so that an answer behind them can be read. That
   * lasts until the function that it returns is called, once.
   */
  readAhead(): () => void;
}
