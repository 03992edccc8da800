import { IllegalArgumentError } from "@effuse/errors";
import { eachRole } from "@effuse/selectors";
import { show } from "../script-text.js";
import { copying, finish, type RunSteps, type Steps, visiting } from "../steps.js";
import type { Authenticate, AuthenticationRequest, Verdict } from "./handler.js";
import { fixedValue, isUserPropertyKey } from "./properties.js";
import { uniting, writingRoles } from "./role-lists.js";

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
 * `run` is given the work that grows with the roles and properties.
 */
export async function authenticate(
  handlers: readonly Authenticate[],
  attempt: AuthenticationAttempt,
  run: RunSteps = finish,
): Promise<AuthenticationOutcome> {
  const preparing = run(requestFor(attempt));
  const request = "then" in preparing ? await preparing : preparing;

  for (const [handler, ask] of [...handlers].entries()) {
    try {
      const copy = run(copyOf(request));
      const verdict = await ask("then" in copy ? await copy : copy);
      if (verdict?.action === "allow")
        return { allowed: true, handler, ...(await run(identityOf(request, verdict))) };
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

function* requestFor(attempt: AuthenticationAttempt): Steps<AuthenticationRequest> {
  const { principal, credentials } = attempt;
  const sessionProperties = yield* copying(attempt.sessionProperties ?? []);
  sessionProperties.set("$Roles", yield* writingRoles(attempt.defaultRoles));
  const proposedProperties = new Map<string, string>();
  yield* visiting(
    attempt.proposedProperties ?? [],
    ([key, value]) => isUserPropertyKey(key) && proposedProperties.set(key, value),
  );
  return { principal, credentials, sessionProperties, proposedProperties };
}

/** Each handler gets its own copy, so that one that abstains leaves no trace. */
function* copyOf({
  principal,
  credentials,
  ...properties
}: AuthenticationRequest): Steps<AuthenticationRequest> {
  return {
    principal,
    credentials: ArrayBuffer.isView(credentials) ? new Uint8Array(credentials) : credentials,
    sessionProperties: yield* copying(properties.sessionProperties),
    proposedProperties: yield* copying(properties.proposedProperties),
  };
}

function* identityOf(
  { principal, sessionProperties }: AuthenticationRequest,
  { changes = {} }: Extract<Verdict, { action: "allow" }>,
): Steps<Identity> {
  const properties = new Map<string, string>();
  yield* visiting(sessionProperties, ([key, value]) => key.startsWith("$") && properties.set(key, value));
  properties.set("$Principal", principal);
  yield* visiting(Symbol.iterator in changes ? changes : Object.entries(changes), ([key, value]) => {
    if (typeof value !== "string")
      throw new IllegalArgumentError(`The property ${show(key)} must be a string`);
    const stored = isUserPropertyKey(key) ? value : fixedValue(key, value);
    if (stored !== undefined) properties.set(key, stored);
  });
  const roles = yield* uniting(eachRole(properties.get("$Roles") as string));
  properties.set("$Roles", yield* writingRoles(roles));
  return { principal: properties.get("$Principal") as string, roles, properties };
}
