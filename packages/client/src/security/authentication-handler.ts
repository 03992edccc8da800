import { IllegalArgumentError } from "@effuse/errors";
import { rolesToString } from "@effuse/selectors";
import {
  type Authenticator,
  type AuthenticatorCallback,
  type Credentials,
  type PropertiesInput,
  toProperties,
} from "./authenticators.js";
import { type DetailType, detailsOf, type SessionDetails } from "./session-details.js";

/** Takes an {@link AuthenticationHandler}'s one answer. */
export interface AuthenticationHandlerCallback extends Omit<AuthenticatorCallback, "allow"> {
  /** `roles` are added to the default ones. `properties` become the session's user properties. */
  allow(result?: { roles?: readonly string[] | ReadonlySet<string>; properties?: PropertiesInput }): void;
}

/** The older form of {@link Authenticator}. */
export interface AuthenticationHandler {
  onAuthenticate(
    principal: string,
    credentials: Credentials,
    details: SessionDetails,
    callback: AuthenticationHandlerCallback,
  ): unknown;
  /** It is registered, until `deregister` is called. */
  onActive?(deregister: () => Promise<void>): unknown;
  /** It was deregistered or refused, or the session has closed. */
  onClose?(): unknown;
  /** It could not be registered, or the session has lost a permission that it needs. `onClose` follows. */
  onError?(error: unknown): unknown;
}

/** Makes an authenticator of a handler. The server knows only authenticators. */
export function asAuthenticator(
  handler: AuthenticationHandler,
  wanted: readonly DetailType[],
): Authenticator {
  if (typeof handler?.onAuthenticate !== "function")
    throw new IllegalArgumentError("An authentication handler needs an onAuthenticate method");
  if (!Array.isArray(wanted) || wanted.some((type) => type !== (type & 3)))
    throw new IllegalArgumentError("The requested details must be an array of clients.DetailType");
  return {
    authenticate: (principal, credentials, session, _proposed, callback) =>
      handler.onAuthenticate(principal, credentials, detailsOf(session, wanted), {
        ...callback,
        allow(result) {
          const roles = [session.$Roles, rolesToString(result?.roles ?? [])].filter(Boolean).join();
          callback.allow(toProperties(result?.properties).set("$Roles", roles));
        },
      }),
    onClose: () => handler.onClose?.(),
    onError: handler.onError?.bind(handler),
  };
}
