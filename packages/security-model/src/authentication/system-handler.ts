import { eachRole } from "@effuse/selectors";
import type { RunSteps, Steps } from "../steps.js";
import type { AuthenticationRequest, Verdict } from "./handler.js";
import { isUserPropertyKey } from "./properties.js";
import { uniting, writingRoles } from "./role-lists.js";
import type { AuthenticationState } from "./state.js";

/**
 * Says whether `hash` was made from `password`. There is no hash when the principal is unknown or its
 * credentials are not text. The answer is then ignored, but should take as long as a wrong password does.
 */
export type PasswordCheck = (password: string, hash: string | undefined) => Promise<boolean>;

/** Where there is no hash, it checks another principal's, so that the time taken does not show who exists. */
export const checkWithHasher =
  ({ hasher, principals }: AuthenticationState): PasswordCheck =>
  async (password, hash = principals.values().next().value?.secret) =>
    hash !== undefined && hasher.verify(password, hash);

/** Answers from the principals and the anonymous policy of a store. */
export async function systemVerdict(
  state: AuthenticationState,
  request: AuthenticationRequest,
  check: PasswordCheck,
  run: RunSteps,
): Promise<Verdict> {
  const { anonymous, principals } = state;
  if (request.principal === "") {
    return anonymous.action === "allow"
      ? run(allowing(state, request, anonymous.roles))
      : { action: anonymous.action };
  }

  const principal = principals.get(request.principal);
  const password = request.credentials ?? "";
  const isText = typeof password === "string";
  const verified = await (isText ? check(password, principal?.secret) : check("", undefined));
  if (!principal) return { action: "abstain" };
  const isEnabled = principal.secret !== state.hasher.disabledHash;
  return isEnabled && isText && verified === true
    ? run(allowing(state, request, principal.roles))
    : { action: "deny" };
}

function* allowing(
  { trusted, patterns }: AuthenticationState,
  request: AuthenticationRequest,
  roles: readonly string[],
): Steps<Verdict> {
  const all = yield* uniting(eachRole(request.sessionProperties.get("$Roles") ?? ""), roles);
  const changes = new Map([["$Roles", yield* writingRoles(all)]]);
  for (const [key, value] of request.proposedProperties) {
    const trust = trusted.get(key);
    if (!trust || !isUserPropertyKey(key)) continue;
    const passes =
      "values" in trust ? trust.values.has(value) : yield* patterns.matching(trust.source, value);
    if (passes) changes.set(key, value);
    yield;
  }
  return { action: "allow", changes };
}
