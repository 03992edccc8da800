import { CallbackError, IllegalArgumentError, IllegalStateError, textDecoder } from "@effuse/errors";
import {
  bindingTo,
  type Channel,
  type Registration,
  Registry,
  type RequestOf,
  type ResponseOf,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";

/** A password, custom bytes, or nothing. */
export type Credentials = string | Uint8Array | null | undefined;

/** Session properties to send. Those that are null or undefined are left out. */
export type PropertiesInput =
  | { readonly [key: string]: string | null | undefined }
  | ReadonlyMap<string, string | null | undefined>;

/** Takes an authenticator's one answer. A second throws an IllegalStateError. */
export interface AuthenticatorCallback {
  /** `properties` has all the session's user properties, and new values for fixed ones such as `$Roles`. */
  allow(properties?: PropertiesInput): void;
  /** Leaves the decision to the next handler in the chain. */
  abstain(): void;
  deny(): void;
}

/** Decides who may connect or reauthenticate. */
export interface Authenticator {
  /**
   * Answers through `callback`, now or later. If it throws or rejects first, that attempt is denied.
   * The client's `proposedProperties` are kept only if they are passed to `allow`.
   */
  authenticate(
    principal: string,
    credentials: Credentials,
    sessionProperties: Record<string, string>,
    proposedProperties: Record<string, string>,
    callback: AuthenticatorCallback,
  ): unknown;
  /** Its registration, or the session, has closed. */
  onClose?(): unknown;
  /** It could not be registered; or the session has lost a permission that it needs, and `onClose` follows. */
  onError?(error: unknown): unknown;
}

type Verdict = ResponseOf<typeof services.authenticate>;

export function toProperties(given: PropertiesInput | null | undefined): Map<string, string> {
  if (typeof (given ?? {}) !== "object" || Array.isArray(given))
    throw new IllegalArgumentError("Session properties must be an object or a Map");
  const entries = given instanceof Map ? [...given] : Object.entries(given ?? {});
  return new Map(entries.flatMap(([key, value]) => ((value ?? null) === null ? [] : [[key, String(value)]])));
}

/** A session's authenticators. */
export class Authenticators {
  readonly #channel: Channel;
  readonly #registry: Registry<Authenticator>;

  constructor(channel: Channel) {
    this.#channel = channel;
    this.#registry = new Registry(channel);
    channel.serve(services.authenticate, (request) => this.#ask(request));
  }

  /** `onActive` is called before any request that follows the registration. */
  add(
    name: string,
    authenticator: Authenticator,
    onActive?: (registration: Registration) => unknown,
    onRefused: Authenticator["onError"] = (error) => authenticator.onError?.(error),
  ): Promise<Registration> {
    if (typeof authenticator?.authenticate !== "function")
      return Promise.reject(new IllegalArgumentError("An authenticator needs an authenticate method"));
    const channel = this.#channel;
    const place = { binding: bindingTo(services.authenticate), name };
    return this.#registry
      .register(authenticator, {
        add: (listener, added, failed) =>
          channel.call(services.addAuthenticator, { ...place, listener }, added, failed),
        remove: () => channel.request(services.removeAuthenticator, place),
        onActive,
        onError: authenticator.onError?.bind(authenticator),
        onClose: () => authenticator.onClose?.(),
      })
      .catch((error) => {
        channel.guard(() => onRefused(error));
        throw error;
      });
  }

  #ask(request: RequestOf<typeof services.authenticate>): Promise<Verdict> {
    const { kind, data } = request.credentials;
    const text = (): string => textDecoder("utf-8", { ignoreBOM: true }).decode(data);
    return new Promise((resolve, reject) => {
      const authenticator = this.#registry.get(request.listener);
      if (!authenticator) throw new CallbackError("The authenticator is closed");
      let answered = false;
      const answer = (verdict: Verdict): void => {
        if (answered) throw new IllegalStateError("This authentication has been answered already");
        answered = true;
        resolve(verdict);
      };
      const callback: AuthenticatorCallback = {
        allow: (properties) => answer({ kind: "allow", changes: toProperties(properties) }),
        abstain: () => answer({ kind: "abstain" }),
        deny: () => answer({ kind: "deny" }),
      };
      const ask = async (): Promise<unknown> =>
        authenticator.authenticate(
          request.principal,
          kind === "none" ? null : kind === "password" ? text() : new Uint8Array(data),
          Object.fromEntries(request.session),
          Object.fromEntries(request.proposed),
          callback,
        );
      ask().catch((error) => {
        // Its own message stays here: it could quote the password.
        reject(new CallbackError("The authenticator threw"));
        this.#channel.report(error);
      });
    });
  }
}
