import { quote, quoteAll } from "../script-text.js";
import type { AnonymousConnectionAction, AuthenticationState, Trust } from "./state.js";
import { ValidationType } from "./validation-type.js";

/** A principal, without its password. */
export interface SystemPrincipal {
  readonly name: string;
  readonly roles: string[];
  /** The only principal that may change this one, if it is locked. */
  readonly lockingPrincipal?: string;
}

/** The check that a proposed property's value must pass. */
export type SessionPropertyValidation =
  | { readonly type: typeof ValidationType.REGEX; readonly regex: string }
  | { readonly type: typeof ValidationType.VALUES; readonly values: string[] };

/** A copy of an authentication store's contents, as plain data. It holds no password or hash. */
export interface SystemAuthenticationConfiguration {
  readonly principals: SystemPrincipal[];
  readonly anonymous: { readonly action: AnonymousConnectionAction; readonly roles: string[] };
  readonly trustedClientProposedProperties: { readonly [key: string]: SessionPropertyValidation };
}

const validationOf = (trust: Trust): SessionPropertyValidation =>
  "values" in trust
    ? { type: ValidationType.VALUES, values: [...trust.values] }
    : { type: ValidationType.REGEX, regex: trust.source };

export function configurationOf({
  principals,
  anonymous,
  trusted,
}: AuthenticationState): SystemAuthenticationConfiguration {
  return {
    principals: [...principals].map(([name, { roles, lockedBy }]) => ({
      name,
      roles: [...roles],
      ...(lockedBy !== undefined && { lockingPrincipal: lockedBy }),
    })),
    anonymous: { action: anonymous.action, roles: [...anonymous.roles] },
    trustedClientProposedProperties: Object.fromEntries(
      [...trusted].map(([key, trust]) => [key, validationOf(trust)]),
    ),
  };
}

/** Writes the file that loads to `state`. */
export function printAuthentication({ principals, anonymous, trusted }: AuthenticationState): string {
  const anonymousRoles = anonymous.action === "allow" ? ` ${quoteAll(anonymous.roles)}` : "";
  const lines = [`${anonymous.action} anonymous connections${anonymousRoles}`];
  for (const [name, { secret, roles, lockedBy }] of principals) {
    const lock = lockedBy === undefined ? "" : ` locked by ${quote(lockedBy)}`;
    lines.push(`add principal ${quote(name)} encrypted ${quote(secret)} ${quoteAll(roles)}${lock}`);
  }
  for (const [key, trust] of trusted) {
    const check = "values" in trust ? `in ${quoteAll([...trust.values])}` : `matches ${quote(trust.source)}`;
    lines.push(`trust client proposed property ${quote(key)} if value ${check}`);
  }
  return `${lines.join("\n")}\n`;
}
