import type { Patterns } from "./patterns.js";

/** Turns passwords into salted hashes. The work is asynchronous, so that it can leave the event loop. */
export interface PasswordHasher {
  /** Makes a hash that names its own scheme, cost and salt. */
  hash(password: string): Promise<string>;
  /** Whether `hash` was made from `password`. The time taken must not depend on the answer. */
  verify(password: string, hash: string): Promise<boolean>;
  /** Whether text from a file is a hash that `verify` can check. */
  recognises(hash: string): boolean;
  /**
   * A hash that it recognises, and that no password matches. If it has one, a principal whose hash in a file it does
   * not recognise gets this one, and so cannot sign in. Otherwise such a file is refused.
   */
  readonly disabledHash?: string;
}

/** What the system handler answers when a connection has no principal. */
export type AnonymousConnectionAction = "allow" | "deny" | "abstain";

export interface Anonymous {
  readonly action: AnonymousConnectionAction;
  readonly roles: readonly string[];
}

export interface Principal<Secret = string> {
  /** In a store, always a hash. */
  readonly secret: Secret;
  readonly roles: readonly string[];
  readonly lockedBy: string | undefined;
}

/** The values that a proposed property may have: those that a pattern matches, or those of a set. */
export type Trust = { readonly source: string } | { readonly values: ReadonlySet<string> };

/** Everything in an authentication store. */
export interface AuthenticationState {
  readonly hasher: PasswordHasher;
  readonly patterns: Patterns;
  readonly anonymous: Anonymous;
  readonly principals: ReadonlyMap<string, Principal>;
  readonly trusted: ReadonlyMap<string, Trust>;
}
