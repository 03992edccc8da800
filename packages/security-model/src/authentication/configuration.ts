import { quote } from "@effuse/selectors";
import { type Print, printingList } from "../printer.js";
import { type Steps, visiting } from "../steps.js";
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

/** A {@link SystemAuthenticationConfiguration} as the wire has it, for a store of any size. It shares its lists with the store. */
export interface AuthenticationContents {
  readonly principals: readonly {
    readonly name: string;
    readonly roles: readonly string[];
    readonly lockedBy: string | undefined;
  }[];
  readonly anonymousAction: AnonymousConnectionAction;
  readonly anonymousRoles: readonly string[];
  readonly trusted: ReadonlyMap<
    string,
    | { readonly kind: "matches"; readonly regex: string }
    | { readonly kind: "values"; readonly values: readonly string[] }
  >;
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

export function* listingAuthentication(state: AuthenticationState): Steps<AuthenticationContents> {
  const principals: AuthenticationContents["principals"][number][] = [];
  yield* visiting(state.principals, ([name, { roles, lockedBy }]) =>
    principals.push({ name, roles, lockedBy }),
  );
  const trusted = new Map();
  for (const [key, trust] of state.trusted) {
    trusted.set(
      key,
      "values" in trust
        ? { kind: "values", values: [...trust.values] }
        : { kind: "matches", regex: trust.source },
    );
    yield;
  }
  return {
    principals,
    anonymousAction: state.anonymous.action,
    anonymousRoles: state.anonymous.roles,
    trusted,
  };
}

/** Writes the file that loads to `state`. */
export function* printingAuthentication(
  { principals, anonymous, trusted }: AuthenticationState,
  print: Print,
): Steps {
  print(`${anonymous.action} anonymous connections${anonymous.action === "allow" ? " " : "\n"}`);
  if (anonymous.action === "allow") yield* printingList(print, anonymous.roles, "\n");
  for (const [name, { secret, roles, lockedBy }] of principals) {
    yield void print(`add principal ${quote(name)} encrypted ${quote(secret)} `);
    yield* printingList(print, roles, lockedBy === undefined ? "\n" : ` locked by ${quote(lockedBy)}\n`);
  }
  for (const [key, trust] of trusted) {
    const check = "values" in trust ? "in " : `matches ${quote(trust.source)}\n`;
    yield void print(`trust client proposed property ${quote(key)} if value ${check}`);
    if ("values" in trust) yield* printingList(print, trust.values, "\n");
  }
}
