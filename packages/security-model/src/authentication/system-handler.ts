import { rolesToString, stringToRoles } from "@effuse/selectors";
import type { AuthenticationRequest, Verdict } from "./handler.js";
import { isUserPropertyKey } from "./properties.js";
import type { AuthenticationState } from "./state.js";

/** Answers from the principals and the anonymous policy of a store. */
export async function systemVerdict(
  state: AuthenticationState,
  request: AuthenticationRequest,
): Promise<Verdict> {
  const { anonymous, principals, hasher } = state;
  if (request.principal === "") {
    return anonymous.action === "allow"
      ? allow(state, request, anonymous.roles)
      : { action: anonymous.action };
  }

  // An unknown name is checked against another's hash, so that the time taken does not show who exists.
  const principal = principals.get(request.principal);
  const checked = principal ?? principals.values().next().value;
  const password = request.credentials ?? "";
  const isText = typeof password === "string";
  const verified = checked !== undefined && (await hasher.verify(isText ? password : "", checked.secret));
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
