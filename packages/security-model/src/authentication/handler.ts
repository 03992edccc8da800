/** What a handler is asked. */
export interface AuthenticationRequest {
  /** The empty string for an anonymous connection. */
  readonly principal: string;
  /** A password, custom bytes, or nothing. */
  readonly credentials: string | Uint8Array | null;
  /** What is known of the session. `$Roles` holds the default roles for `principal`. */
  readonly sessionProperties: ReadonlyMap<string, string>;
  /** The user properties that the client asked for. They take effect only if an allow returns them. */
  readonly proposedProperties: ReadonlyMap<string, string>;
}

/** A handler's answer. */
export type Verdict =
  | {
      readonly action: "allow";
      /** New values for fixed properties such as `$Roles`, and all of the session's user properties. */
      readonly changes?: ReadonlyMap<string, string> | { readonly [key: string]: string };
    }
  | { readonly action: "deny" | "abstain" };

/** One link in the chain. Throwing or rejecting denies. */
export type Authenticate = (request: AuthenticationRequest) => Verdict | PromiseLike<Verdict>;
