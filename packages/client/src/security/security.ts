import { AccessDeniedError, InvalidScriptError, proxySafe } from "@effuse/errors";
import {
  type CallOptions,
  type Channel,
  type CredentialsInput,
  type Registration,
  type SessionId,
  toCredentials,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import {
  GlobalPermission,
  PathPermission,
  type SecurityConfiguration,
  SecurityScriptBuilder,
  type SystemAuthenticationConfiguration,
  SystemAuthenticationScriptBuilder,
} from "@effuse/security-model";
import { type AuthenticationHandler, asAuthenticator } from "./authentication-handler.js";
import { type Authenticator, Authenticators, type PropertiesInput, toProperties } from "./authenticators.js";
import { toAuthenticationConfiguration, toSecurityConfiguration } from "./configurations.js";
import type { DetailType } from "./session-details.js";
import type { StoreChange, StoreEffect } from "./store-change.js";

/** `session.security`: the session's identity, and the server's two stores. */
export class Security {
  readonly GlobalPermission: typeof GlobalPermission = GlobalPermission;
  readonly PathPermission: typeof PathPermission = PathPermission;
  /** The older name for `PathPermission`. */
  readonly TopicPermission: typeof PathPermission = PathPermission;
  readonly #channel: Channel;
  readonly #authenticators: Authenticators;
  #principal: string;

  constructor(channel: Channel, principal: string) {
    proxySafe(this);
    this.#channel = channel;
    this.#authenticators = new Authenticators(channel);
    this.#principal = principal;
  }

  /** The principal that the session last authenticated with, which is empty if it is anonymous. */
  getPrincipal(): string {
    return this.#principal;
  }

  /**
   * Authenticates again, as this principal or another, proposing `properties` as its user properties.
   * Gives false if the server refuses, and the session then stays as it was.
   */
  async reauthenticate(
    principal: string,
    credentials?: CredentialsInput | null,
    properties?: PropertiesInput,
  ): Promise<boolean> {
    // It takes no signal or timeout: a session that stopped waiting would no longer know who it is.
    const request = {
      principal,
      credentials: toCredentials(credentials),
      proposed: toProperties(properties),
    };
    const allowed = await this.#channel.request(services.reauthenticate, request);
    if (allowed) this.#principal = principal;
    return allowed;
  }

  /** Like {@link reauthenticate} without properties, but a refusal rejects with an AccessDeniedError. */
  async changePrincipal(principal: string, credentials?: CredentialsInput | null): Promise<void> {
    if (await this.reauthenticate(principal, credentials)) return;
    throw new AccessDeniedError("Authentication failed, so the principal is unchanged");
  }

  /** Closes a session at once. Needs MODIFY_SESSION and AUTHENTICATE. */
  revokeAuthentication(sessionId: SessionId | string, options?: CallOptions): Promise<void> {
    return this.#channel.request(services.revokeAuthentication, { sessionId: String(sessionId) }, options);
  }

  /** This session's global permissions, with those of included roles. */
  async getGlobalPermissions(options?: CallOptions): Promise<GlobalPermission[]> {
    return [...(await this.#channel.request(services.getGlobalPermissions, undefined, options))];
  }

  /** This session's permissions at a path, whether or not a topic is there. */
  async getPathPermissions(path: string, options?: CallOptions): Promise<PathPermission[]> {
    return [...(await this.#channel.request(services.getPathPermissions, { path }, options))];
  }

  /** The contents of the security store. Needs VIEW_SECURITY. */
  getSecurityConfiguration(options?: CallOptions): Promise<SecurityConfiguration> {
    return this.#channel.request(services.getSecurityStore, undefined, options).then(toSecurityConfiguration);
  }

  /**
   * The security store as the text of a store file, which also gives its path rule. `SecurityStore.load` of
   * `@effuse/security-model` reads it. Needs VIEW_SECURITY, and an Effuse server.
   */
  getSecurityScript(options?: CallOptions): Promise<string> {
    return this.#channel.request(services.getSecurityScript, undefined, options);
  }

  /** The contents of the authentication store, without passwords. Needs VIEW_SECURITY. */
  getSystemAuthenticationConfiguration(options?: CallOptions): Promise<SystemAuthenticationConfiguration> {
    return this.#channel
      .request(services.getAuthenticationStore, undefined, options)
      .then(toAuthenticationConfiguration);
  }

  /** Applies all of a script, or rejects with an InvalidScriptError and applies none. Needs MODIFY_SECURITY. */
  updateSecurityStore(script: string, options?: CallOptions): Promise<void> {
    return this.#update(services.updateSecurityStore, script, options);
  }

  /** Applies all of a script, or rejects with an InvalidScriptError and applies none. Needs MODIFY_SECURITY. */
  updateAuthenticationStore(script: string, options?: CallOptions): Promise<void> {
    return this.#update(services.updateAuthenticationStore, script, options);
  }

  /**
   * Applies a script, restores a store or converts one, wholly or not at all, and says what that did. Needs
   * MODIFY_SECURITY, and an Effuse server.
   */
  async changeStore(change: StoreChange, options?: CallOptions): Promise<StoreEffect> {
    const { reports, ...effect } = await this.#channel.request(
      services.changeStore,
      { ...change, script: change.script ?? "", dryRun: !!change.dryRun },
      options,
    );
    if (reports.length > 0) throw new InvalidScriptError(reports);
    return effect;
  }

  /**
   * The authentication store as the text of a store file, with its hashes. Needs VIEW_SECURITY and MODIFY_SECURITY, and
   * an Effuse server.
   */
  getAuthenticationScript(options?: CallOptions): Promise<string> {
    return this.#channel.request(services.getAuthenticationScript, undefined, options);
  }

  /** The principals that cannot sign in until they are given a password. Needs VIEW_SECURITY, and an Effuse server. */
  getDisabledPrincipals(options?: CallOptions): Promise<readonly string[]> {
    return this.#channel.request(services.getDisabledPrincipals, undefined, options);
  }

  /** A new builder of a script for {@link updateSecurityStore}. */
  securityScriptBuilder(): SecurityScriptBuilder {
    return new SecurityScriptBuilder();
  }

  /** A new builder of a script for {@link updateAuthenticationStore}. */
  authenticationScriptBuilder(): SystemAuthenticationScriptBuilder {
    return new SystemAuthenticationScriptBuilder();
  }

  /** Puts an authenticator at a named place in the server's chain. Needs REGISTER_HANDLER and AUTHENTICATE. */
  setAuthenticator(handlerName: string, authenticator: Authenticator): Promise<Registration> {
    return this.#authenticators.add(handlerName, authenticator);
  }

  /**
   * The older form of {@link setAuthenticator}. A refusal goes to the handler and to the session's `error`
   * event as well, so the promise may be ignored.
   */
  setAuthenticationHandler(
    handlerName: string,
    requestedDetails: readonly DetailType[],
    handler: AuthenticationHandler,
  ): Promise<Registration> {
    const channel = this.#channel;
    const added = this.#authenticators.add(
      handlerName,
      asAuthenticator(handler, requestedDetails),
      ({ close }) => handler.onActive?.(close),
      (error) => {
        channel.report(error);
        channel.guard(() => handler.onError?.(error));
        return handler.onClose?.();
      },
    );
    added.catch(() => {});
    return added;
  }

  async #update(
    service: typeof services.updateSecurityStore,
    script: string,
    options?: CallOptions,
  ): Promise<void> {
    // As in the stock client, an empty script needs no permission.
    if (script === "") return;
    const reports = await this.#channel.request(service, { script }, options);
    if (reports.length > 0) throw new InvalidScriptError(reports);
  }
}
