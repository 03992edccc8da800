import { rolesToString, stringToRoles } from "@effuse/selectors";
import type { AuthenticationRequest, Verdict } from "./handler.js";
import { isUserPropertyKey } from "./properties.js";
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
): Promise<Verdict> {
  const { anonymous, principals } = state;
  if (request.principal === "") {
    return anonymous.action === "allow"
      ? allow(state, request, anonymous.roles)
      : { action: anonymous.action };
  }

  const principal = principals.get(request.principal);
  const password = request.credentials ?? "";
  const isText = typeof password === "string";
  const verified = await (isText ? check(password, principal?.secret) : check("", undefined));
  if (!principal) return { action: "abstain" };
  return isText && verified === true ? allow(state, request, principal.roles) : { action: "deny" };
}

function allow(
  { trusted }: AuthenticationState,
  request: AuthenticationRequest,
  roles: readonly string[],
): Verdict {
  const defaults = stringToRoles(request.sessionProperties.get("$Roles") ?? "");
  const changes = new Map([["$Roles", rolesToString(new Set([...defaults, ...roles]))]]);
  for (const [key, value] of request.proposedProperties) {
    const trust = isUserPropertyKey(key) && trusted.get(key);
    if (trust && ("values" in trust ? trust.values.has(value) : trust.matches(value)))
      changes.set(key, value);
  }
  return { action: "allow", changes };
}
