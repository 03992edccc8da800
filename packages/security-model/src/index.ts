/** @module @effuse/security-model */

export { AuthenticationStore } from "./authentication/authentication-store.js";
export {
  type AuthenticationAttempt,
  type AuthenticationOutcome,
  authenticate,
  type Identity,
} from "./authentication/chain.js";
export type {
  AuthenticationContents,
  SessionPropertyValidation,
  SystemAuthenticationConfiguration,
  SystemPrincipal,
} from "./authentication/configuration.js";
export type { TextEdit } from "./authentication/file-edits.js";
export type { Authenticate, AuthenticationRequest, Verdict } from "./authentication/handler.js";
export { isUserPropertyKey } from "./authentication/properties.js";
export type { AnonymousConnectionAction, PasswordHasher } from "./authentication/state.js";
export type { PasswordCheck } from "./authentication/system-handler.js";
export { ValidationType } from "./authentication/validation-type.js";
export type { Access } from "./authorisation/access.js";
export type { CompareOptions, Comparison, PermissionChange } from "./authorisation/compare.js";
export type { Role, SecurityConfiguration, SecurityContents } from "./authorisation/configuration.js";
export type { Explanation, Finding } from "./authorisation/explain.js";
export type { PathRule } from "./authorisation/path-tree.js";
export {
  type ConversionOptions,
  type SecurityApplyOptions,
  SecurityStore,
} from "./authorisation/security-store.js";
export { SystemAuthenticationScriptBuilder } from "./builders/authentication-script-builder.js";
export { SecurityScriptBuilder } from "./builders/security-script-builder.js";
export { GlobalPermission, PathPermission, PathPermission as TopicPermission } from "./permissions.js";
export type { ApplyOptions } from "./script-text.js";
export type { RunSteps, Steps } from "./steps.js";
export { STOCK_AUTHENTICATION_SCRIPT, STOCK_SECURITY_SCRIPT } from "./stock-scripts.js";
