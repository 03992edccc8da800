export {
  type AnonymousConnectionAction,
  GlobalPermission,
  PathPermission,
  type Role,
  type SecurityConfiguration,
  type SecurityScriptBuilder,
  type SessionPropertyValidation,
  type SystemAuthenticationConfiguration,
  type SystemAuthenticationScriptBuilder,
  type SystemPrincipal,
  TopicPermission,
  ValidationType,
} from "@effuse/security-model";
export type { AuthenticationHandler, AuthenticationHandlerCallback } from "./authentication-handler.js";
export type { Authenticator, AuthenticatorCallback, Credentials, PropertiesInput } from "./authenticators.js";
export type { Security } from "./security.js";
export type { DetailType, SessionDetails } from "./session-details.js";
export type { RoleEffect, StoreChange, StoreEffect } from "./store-change.js";
