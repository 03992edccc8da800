import { IllegalArgumentError } from "@effuse/errors";
import { rolesToString, stringToRoles } from "@effuse/selectors";
import { show } from "../script-text.js";
import type { Authenticate, AuthenticationRequest, Verdict } from "./handler.js";
import { fixedValue, isUserPropertyKey } from "./properties.js";

/** A connection, or a session that is changing its principal. */
export interface AuthenticationAttempt extends Pick<AuthenticationRequest, "principal" | "credentials"> {
  /** The security store's default roles for `principal`. They replace any `$Roles` in `sessionProperties`. */
  readonly defaultRoles: Iterable<string>;
  readonly sessionProperties?: ReadonlyMap<string, string>;
  /** Fixed and invalid keys are dropped before any handler sees them. */
  readonly proposedProperties?: ReadonlyMap<string, string>;
}

/** The identity that a session has once it is allowed. */
export interface Identity {
  readonly principal: string;
  /** The assigned roles, without those that they include. */
  readonly roles: ReadonlySet<string>;
  /** All of the session's properties, with `$Principal` and `$Roles` to match. */
  readonly properties: Map<string, string>;
}

/** The chain's answer. `handler` is the index of the one that decided. */
export type AuthenticationOutcome =
  | ({ readonly allowed: true; readonly handler: number } & Identity)
  | { readonly allowed: false; readonly reason: "abstained" }
  | { readonly allowed: false; readonly reason: "denied"; readonly handler: number }
  | { readonly allowed: false; readonly reason: "failed"; readonly handler: number; readonly error: unknown };

/**
 * Asks each handler in turn until one allows or denies. It fails closed: if all abstain, or one throws or
 * gives an answer that makes no sense, the attempt is refused. It has no timer, so a handler bounds its own time.
 */
export async function authenticate(
  handlers: readonly Authenticate[],
  { principal, credentials, defaultRoles, sessionProperties, proposedProperties }: AuthenticationAttempt,
): Promise<AuthenticationOutcome> {
  const session = new Map(sessionProperties).set("$Roles", rolesToString(defaultRoles));
  const proposed = [...(proposedProperties ?? [])].filter(([key]) => isUserPropertyKey(key));

  for (const [handler, ask] of [...handlers].entries()) {
    try {
      // Each handler gets its own copies, so that one that abstains leaves no trace.
      const verdict = await ask({
        principal,
        credentials: ArrayBuffer.isView(credentials) ? new Uint8Array(credentials) : credentials,
        sessionProperties: new Map(session),
        proposedProperties: new Map(proposed),
      });
      if (verdict?.action === "allow")
        return { allowed: true, handler, ...identityOf(principal, session, verdict) };
      if (verdict?.action === "deny") return { allowed: false, reason: "denied", handler };
      if (verdict?.action !== "abstain") {
        throw new IllegalArgumentError('A handler must answer with an action: "allow", "deny" or "abstain"');
      }
    } catch (error) {
      return { allowed: false, reason: "failed", handler, error };
    }
  }
  return { allowed: false, reason: "abstained" };
}

function identityOf(
  principal: string,
  session: ReadonlyMap<string, string>,
  { changes = {} }: Extract<Verdict, { action: "allow" }>,
): Identity {
  const properties = new Map([...session].filter(([key]) => key.startsWith("$"))).set(
    "$Principal",
    principal,
  );
  for (const [key, value] of Symbol.iterator in changes ? changes : Object.entries(changes)) {
    if (typeof value !== "string")
      throw new IllegalArgumentError(`The property ${show(key)} must be a string`);
    const stored = isUserPropertyKey(key) ? value : fixedValue(key, value);
    if (stored !== undefined) properties.set(key, stored);
  }
  const roles = stringToRoles(properties.get("$Roles") as string);
  properties.set("$Roles", rolesToString(roles));
  return { principal: properties.get("$Principal") as string, roles, properties };
}
